import {
  type Board,
  boardNamed,
  counted,
  idAfter,
  placeOf,
  requireColumn,
  requireType,
  statusName,
  writesThemeNames,
} from '@yurtle-kanban/board';
import { type Change, type Context, nextId, prefixFor, recordAllocations } from '@yurtle-kanban/board/operations';
import { type SkippedRecord, type Tracker, type TrackerRecord, wordKey } from '../record.ts';
import { addColumns } from './columns.ts';
import { importedItems, matchEarlier, sourceIdOf } from './earlier-imports.ts';
import { fieldReader } from './fields.ts';
import type { ImportedItem } from './frontmatter.ts';
import { itemFile } from './item-file.ts';
import { mapLinks, noLinks, targetFinder } from './links.ts';
import { withoutRepeats } from './repeats.ts';
import { storable } from './storable.ts';
import { type Destination, themeType, translate } from './translate.ts';
import { importWarnings } from './warnings.ts';

export interface PlanOptions {
  /** The tracker's name, stored on each item. Only items of the same source count as imported already. */
  source: string;
  board?: string | undefined;
  /** The type of records that have none, or one that the theme lacks. */
  type?: string | undefined;
  /** The board's status for each of the source's. */
  statuses?: Readonly<Record<string, string>> | undefined;
  /** Adds a column for each of the source's statuses that the board lacks. */
  columns?: boolean | undefined;
  onProgress?: ((done: number, total: number) => void) | undefined;
}

export interface ImportReport {
  created: { id: string; source_id: string; title: string; path: string }[];
  /** Records that an earlier import turned into an item. They are left as they are. */
  existing: { id: string; source_id: string; title: string }[];
  skipped: SkippedRecord[];
}

/** The files that add a tracker's records to a board. It changes no item that is there. */
export function planImport(
  given: Context,
  tracker: Tracker,
  options: PlanOptions,
): Change<ImportReport> & { data: ImportReport } {
  const added = options.columns ? addColumns(given, tracker, destinationOf(given.board, options)) : undefined;
  const context = { ...given, board: added?.board ?? given.board };
  const { board } = context;
  const { source, onProgress } = options;
  const destination = destinationOf(board, options);
  const { settings } = destination;
  const { records, repeats } = withoutRepeats(tracker.records.map(storable));
  const earlier = importedItems(board, source);
  const matches = matchEarlier(records, earlier);

  const lastIds = new Map<string, string>();
  const takeId = (type: string): string => {
    const prefix = prefixFor(board, settings, type);
    const last = lastIds.get(prefix);
    const id = last ? idAfter(prefix, [last]) : nextId(context, prefix);
    lastIds.set(prefix, id);
    return id;
  };
  const placed = records.map((record) => {
    const terms = translate(record, destination);
    return { record, terms, id: matches.get(record)?.id ?? takeId(terms.type), isNew: !matches.has(record) };
  });
  const find = targetFinder(placed, earlier);
  const links = mapLinks(placed, find);
  const fieldsOf = fieldReader(board, find, [...links.keys()]);
  // What is ranked already stays in front.
  const lastRank = board.handles.reduce((last, { priorityRank }) => Math.max(last, priorityRank ?? 0), 0);
  const usesThemeNames = writesThemeNames(board.config, settings.theme);
  const drafts = placed
    .filter(({ isNew }) => isNew)
    .map(({ record, terms, id }): ImportedItem & { id: string } => {
      const status = terms.status ?? 'backlog';
      const name = terms.column ?? (usesThemeNames ? statusName(status, settings.theme) : status);
      const rank = record.rank && lastRank + record.rank;
      return {
        ...terms,
        id,
        record,
        source,
        rank,
        fields: fieldsOf(record),
        statusName: name,
        links: links.get(id) ?? noLinks(),
      };
    });
  const written = drafts.map((draft, index) => {
    const file = itemFile(context, settings, draft.id, draft);
    onProgress?.(index + 1, drafts.length);
    return { file, row: { ...reportRow(draft.id, draft.record), path: file.path } };
  });

  const count = `${counted(drafts.length, 'item')} from ${source}`;
  const allocations = context.pushed ? recordAllocations(context, [...lastIds.values()]) : [];
  return {
    files: written.map(({ file }) => file).concat(allocations, added?.files ?? []),
    message: `Import ${count}`,
    summary: `Imported ${count}${added?.names[0] ? `, with the new columns ${added.names.join(', ')}` : ''}`,
    uncommitted: true,
    warnings: [...tracker.warnings, ...importWarnings(drafts, matches)],
    data: {
      created: written.map(({ row }) => row),
      existing: placed.filter(({ isNew }) => !isNew).map(({ id, record }) => reportRow(id, record)),
      skipped: tracker.skipped.concat(repeats),
    },
  };
}

function destinationOf(board: Board, { board: name, type, statuses = {} }: PlanOptions): Destination {
  const settings = boardNamed(board.config, name);
  const usualType = themeType('task', settings) ?? Object.keys(settings.theme.types)[0] ?? 'task';
  const chosen = Object.entries(statuses).map(
    ([word, status]) => [wordKey(word) || word, placeOf(requireColumn(status, settings))] as const,
  );
  return { settings, defaultType: type ? requireType(type, board.config) : usualType, statuses: new Map(chosen) };
}

function reportRow(id: string, record: TrackerRecord): ImportReport['existing'][number] {
  return { id, source_id: sourceIdOf(record), title: record.title };
}
