import { counted, groupBy } from '@yurtle-kanban/board';
import { type ImportReport, KanbanError } from '@yurtle-kanban/core';
import type { Cli } from '../../cli.ts';
import { messageOf } from '../../entries/present.ts';
import { presenter } from '../../entries/presenter.ts';
import { readPiped } from '../../free-text.ts';
import { escapeLine } from '../../terminal/escape.ts';
import { table } from '../../terminal/table.ts';

const SHOWN_ITEMS = 20;
/** As much as a file may hold. */
const MOST_PIPED_MIB = 256;

export default presenter<'import.csv'>({
  input: async ({ cli, input }) => (input.from === '-' ? { ...input, from: await pipedSource(cli) } : input),
  progress: 'Importing',
  async text(shown) {
    const { cli, answer } = shown;
    const { created, existing, skipped } = answer.data;
    const others = [existing[0] && `${existing.length} imported before`, skipped[0] && `${skipped.length} skipped`];
    const sections = [
      ...[...groupBy(skipped, ({ reason }) => reason)].map(([reason, records]) =>
        group(
          cli,
          `Skipped ${counted(records.length, 'record')}: ${reason}`,
          records.map(({ place }) => place),
        ),
      ),
      existing[0] &&
        group(
          cli,
          'Imported before, and left as they are:',
          existing.map((row) => `${row.source_id} is ${row.id}`),
        ),
      created[0] && createdTable(cli, created, cli.writeOptions.dryRun ? created.length : SHOWN_ITEMS),
      cli.describeWrite({ ...answer, message: [await messageOf(shown), ...others].filter(Boolean).join(', ') }),
    ];
    return sections.filter(Boolean).join('\n\n');
  },
});

async function pipedSource(cli: Cli): Promise<Uint8Array> {
  const most = MOST_PIPED_MIB * 2 ** 20;
  const bytes = await readPiped(cli, most);
  if (bytes.length <= most) return bytes;
  throw new KanbanError('limit_exceeded', `Standard input is larger than the limit of ${MOST_PIPED_MIB} MiB`, {
    hint: 'Export it in parts, and import them one after the other.',
  });
}

/** As many names on a line as fit. */
function group(cli: Cli, heading: string, names: string[]): string {
  const lines: string[] = [];
  for (const name of names.map(escapeLine)) {
    const joined = `${lines.at(-1)}, ${name}`;
    if (lines.length > 0 && joined.length <= cli.width - 2) lines[lines.length - 1] = joined;
    else lines.push(name);
  }
  return [escapeLine(heading), ...lines.map((line) => cli.colors.dim(`  ${line}`))].join('\n');
}

function createdTable(cli: Cli, created: ImportReport['created'], limit: number): string {
  const rows = table(
    cli,
    [
      { title: 'ID', text: ({ id }) => id },
      { title: 'Was', text: (row) => row.source_id },
      { title: 'Title', text: ({ title }) => title },
    ],
    created.slice(0, limit),
  );
  return created.length > limit ? `${rows}\n${cli.colors.dim(`and ${created.length - limit} more`)}` : rows;
}
