import type { PluginCommand } from '@yurtle-kanban/board';
import {
  ANY_TEXT,
  BOARD,
  COMMAND_LINE_ONLY,
  FLAG,
  LINE,
  mapOf,
  NAME,
  optional,
  required,
  shownAs,
  TEXT,
  UnreadableValue,
  type ValueType,
} from '@yurtle-kanban/board/catalogue';
import type { ImportReport, ReadOptions, Tracker } from '@yurtle-kanban/importers';
import type { BoardStore } from '@yurtle-kanban/store';
import type { BoundWrite, Entry } from '../catalogue/entry.ts';
import type { ImportFormat } from '../exchange/import.ts';

const SOURCE: ValueType<string | Uint8Array> = {
  ...ANY_TEXT,
  fault: (value) => (value instanceof Uint8Array ? undefined : ANY_TEXT.fault(value)),
  read: (text) => text,
};

/** Gathers `a=b`, from repeats of its flag and from `a=b,c=d`. */
const PAIRS: ValueType<Readonly<Record<string, string>>> = {
  ...mapOf(TEXT),
  read(text, earlier) {
    const parts = text.split(/(?<==[^=,]*),/).map((part) => /^(.+)=([^=]+)$/s.exec(part));
    if (parts.includes(null)) throw new UnreadableValue('should be a name, an equals sign and a value');
    return { ...earlier, ...Object.fromEntries(parts.map((part) => [part?.[1]?.trim(), part?.[2]?.trim()])) };
  },
};

const params = {
  from: required(SOURCE, 'Its path, or - for standard input', { argument: 'file' }),
  board: BOARD,
  type: optional(TEXT, 'The type of records that have none that the board knows', { flag: '-t, --type <type>' }),
  statuses: optional(PAIRS, 'Translate a status, such as "QA=review" (repeatable)', { flag: '--status <word=status>' }),
  columns: optional(FLAG, 'Add a column for each status that the board lacks'),
  source: optional(shownAs('name', LINE), 'A name that tells this tracker from another with the same IDs'),
  encoding: optional(NAME, 'The code page of a file that is not Unicode, such as windows-1251'),
  map: optional(PAIRS, 'Read a column as a field, such as "Who=assignee" (repeatable)', {
    flag: '--map <column=field>',
  }),
  dateFormat: optional(shownAs('format', ANY_TEXT), 'How dates are written, such as DD/MM/YYYY'),
};

const unused = { cli: 'This format has no use for it' };
const forFiles = {
  ...params,
  map: { ...params.map, withheld: unused },
  dateFormat: { ...params.dateFormat, withheld: unused },
};

export const backlogMd = importOf('backlog-md', 'Import a Backlog.md folder', 'backlog', {
  ...forFiles,
  from: { ...params.from, description: 'The folder that holds tasks/', argument: 'dir' },
  encoding: { ...params.encoding, withheld: unused },
});
export const beads = importOf('beads', "Import beads' issues.jsonl", '.beads/issues.jsonl', forFiles);
export const github = importOf('github', 'Import the output of gh issue list --json', 'issues.json', forFiles);
export const csv = importOf(
  'csv',
  'Import a spreadsheet, or the CSV of Jira, Linear, GitLab, ClickUp, Trello or Asana',
  'plan.csv --map "What=title" --date-format DD/MM/YYYY',
  params,
);

export function pluginImport({ name, description }: PluginCommand): Entry {
  const read: Read = async (...given) => (await import('../plugins/exchange.ts')).readWithPlugin(...given);
  return importOf(name.replace('import.', '') as ImportFormat, description, 'FILE', forFiles, read) as unknown as Entry;
}

type Read = (
  store: BoardStore,
  format: ImportFormat,
  from: string | Uint8Array,
  options: ReadOptions,
) => Promise<Tracker>;

function importOf(
  format: ImportFormat,
  description: string,
  example: string,
  offered: typeof params,
  read: Read = async (...given) => (await import('../exchange/import.ts')).loadTracker(...given),
): BoundWrite<typeof params, ImportReport> {
  return {
    description,
    examples: [`import ${format} ${example}`],
    effect: 'admin',
    withheld: COMMAND_LINE_ONLY,
    // Its file may be gone by the time of a replay.
    neverWaits: true,
    params: offered,
    dryRun: 'Show what would be imported, and write nothing',
    output: { created: 'array', existing: 'array', skipped: 'array' },
    json: ({ data, message, dryRun }) => ({
      message: dryRun ? message.replace(/^Imported/, 'Would import') : message,
      ...data,
    }),
    async bind({ store, options: { onProgress } }, { from, map, dateFormat, encoding, source = format, ...choices }) {
      const { planImport } = await import('@yurtle-kanban/importers');
      const tracker = await read(store, format, from, { map, dateFormat, encoding });
      return (context) => planImport(context, tracker, { ...choices, source, onProgress });
    },
  };
}
