import { type Board, boardNamed, groupBy, type Status } from '@yurtle-kanban/board';
import { addColumn, type Change, type Context, type FileChange, withChanges } from '@yurtle-kanban/board/operations';
import { type Tracker, wordKey } from '../record.ts';
import { resolutionMeaning, statusMeaning } from '../vocabulary.ts';
import { type Destination, placeOfWord } from './translate.ts';

interface AddedColumns {
  board: Board;
  files: FileChange[];
  names: string[];
}

/** Gives each of the source's statuses that the board has no place for a column of its own. */
export function addColumns(context: Context, tracker: Tracker, destination: Destination): AddedColumns {
  let { board } = context;
  const files = new Map<string, FileChange>();
  const names: string[] = [];
  for (const [name, status] of wantedColumns(tracker)) {
    const settings = boardNamed(board.config, destination.settings.name);
    const id = name
      .toLowerCase()
      .match(/[\p{L}\p{M}\p{N}]+/gu)
      ?.join('_')
      .slice(0, 64);
    if (!id || placeOfWord(name, { ...destination, settings })) continue;
    const input = { id, name: name === id ? undefined : name, status, board: settings.name };
    // This plan never waits.
    const change = addColumn.plan({ ...context, board }, input) as Change<unknown>;
    for (const file of change.files) files.set(file.path, file);
    board = withChanges(board, change.files);
    names.push(name);
  }
  return { board, files: [...files.values()], names };
}

/** In the source's order, each with the status that its items get. */
function wantedColumns({ records, statuses = [] }: Tracker): [name: string, status: Status][] {
  const holders = groupBy(
    records.filter(({ archived, finished }) => !archived && !finished),
    ({ column, status }) => (column ?? status ?? '').trim(),
  );
  const wanted = new Map<string, [string, Status]>();
  let before: Status = 'backlog';
  for (const name of new Set([...statuses, ...holders.keys()])) {
    const [record] = holders.get(name) ?? [];
    const told = statusMeaning(record?.status ?? name) ?? statusMeaning(record?.statusCategory);
    // Where the source lists its statuses, the last one ends the work, and any other is like the one before it.
    const guess: Status = name === statuses.at(-1) ? 'done' : statuses.includes(name) ? before : 'backlog';
    const status: Status = told ?? guess;
    if (status !== 'done' && status !== 'blocked') before = status;
    // To Do and Closed are only other words for the first and the last column.
    const isUsual = ['backlog', 'done'].includes(statusMeaning(name) ?? '') || resolutionMeaning(name);
    if (!isUsual && !wanted.has(wordKey(name))) wanted.set(wordKey(name), [name, status]);
  }
  return [...wanted.values()];
}
