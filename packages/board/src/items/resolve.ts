import { columnAt, extraColumns, mainColumn, type OpenColumn, readPlace } from '../columns/find.ts';
import { boardHolding } from '../config/boards.ts';
import type { BoardConfig, Config } from '../config/model.ts';
import { folderOf, pathMatcher } from '../paths.ts';
import type { Finding } from '../snapshot.ts';
import { didYouMean } from '../suggest.ts';
import type { Contents } from './contents.ts';
import type { FileFacts, FileFault, ScannedFile } from './facts.ts';
import { type Holder, ItemHandle } from './handle.ts';
import { foldName, readStatus, STATUSES, type Status } from './status.ts';
import { knownTypes } from './types.ts';

export interface ResolvedFiles extends Contents {
  items: ItemHandle[];
  archived: ItemHandle[];
  unreadable: ScannedFile[];
  warnings: Finding[];
}

const NEVER_ITEMS = /(?<![^/])(?:_TEMPLATE[^/]*$|handoffs\/)/;

/** Faults that every reader is told of, since the item may not be what its file says. The rest wait for `validate`. */
export const LOSES_A_VALUE: ReadonlySet<string> = new Set([
  'too_many_triples',
  'bad_field',
  'dropped_field',
  'duplicate_key',
  'cut_title',
  'guessed_encoding',
]);

/** Decides, by the config, which files are items and what their words mean. */
export function resolveFiles(files: readonly ScannedFile[], config: Config): ResolvedFiles {
  const resolved: ResolvedFiles = { items: [], archived: [], unreadable: [], warnings: [] };
  const types = new Set(knownTypes(config));
  const readers = new Map(config.boards.map((board) => [board, boardReader(board)]));
  const readerIn = remember((folder) => readers.get(boardHolding(config, folder) ?? config.boards[0]) as BoardReader);
  const onlyReader = readers.size === 1 ? readerIn('') : undefined;

  for (const file of files) {
    const { path, facts } = file;
    if (facts.kind === 'note' || NEVER_ITEMS.test(path)) continue;
    const reader = onlyReader ?? readerIn(folderOf(path));
    const ignored = reader.isIgnored(path);
    const type = facts.type !== undefined && types.has(facts.type) ? facts.type : typeOf(facts);
    const isItem = facts.kind === 'fields' && types.has(type);
    const named = facts.status === undefined ? reader.backlog : reader.columnNamed(facts.status);
    const column = named ?? mainColumn(reader.settings, statusOfLostColumn(facts) ?? 'backlog');
    if (isItem) (ignored ? resolved.archived : resolved.items).push(new ItemHandle(file, type, column, reader));
    if (ignored) continue;

    if (isItem && facts.faults) resolved.warnings.push(...lostValues(path, facts.faults));
    if (facts.kind === 'unreadable') {
      resolved.unreadable.push(file);
    } else if (!isItem && facts.id && facts.status && type !== 'register-entry') {
      const message = `Skipped, because its type is unknown: ${facts.type}. ${didYouMean(type, types) ?? 'Add the type to the theme.'}`;
      resolved.warnings.push({ type: 'unknown_type', file: path, message });
    } else if (isItem && !named) {
      resolved.warnings.push({ type: 'unknown_status', file: path, message: unknownStatus(facts, reader.settings) });
    }
  }
  return resolved;
}

/** The history still knows the status of an item whose column is gone, as one merged from an old branch. */
function statusOfLostColumn({ status = '', lastMove }: FileFacts): Status | undefined {
  return lastMove?.column && foldName(lastMove.column) === foldName(status) ? readStatus(lastMove.status) : undefined;
}

function unknownStatus(facts: FileFacts, { columns }: BoardConfig): string {
  const status = statusOfLostColumn(facts);
  if (status) return `The board has no column ${facts.status}, so this reads as ${status}. Move it, or add the column.`;
  const suggestion = didYouMean(facts.status ?? '', [...STATUSES, ...extraColumns({ columns }).map(({ id }) => id)]);
  return `Unknown status, read as backlog: ${facts.status}. ${suggestion ?? ''}`.trim();
}

function lostValues(file: string, faults: readonly FileFault[]): Finding[] {
  return faults
    .filter(({ code }) => LOSES_A_VALUE.has(code))
    .map(({ code, line, message }) => ({ type: code, file, line, message }));
}

interface BoardReader extends Holder {
  isIgnored(path: string): boolean;
  settings: BoardConfig;
  backlog: OpenColumn;
  columnNamed(name: string): OpenColumn | undefined;
}

function boardReader(board: BoardConfig): BoardReader {
  return {
    name: board.name,
    settings: board,
    backlog: mainColumn(board, 'backlog'),
    isIgnored: pathMatcher(board.ignore),
    columnNamed: remember((name) => {
      const place = readPlace(name, board.theme);
      return place && columnAt(board, place);
    }),
  };
}

/** Without `column`, it is asked of the status's main column. */
export function isFinished(status: Status, board: BoardConfig, column?: string): boolean {
  return status === 'done' || columnAt(board, { status, ...(column && { column }) }).closed;
}

function typeOf({ type }: FileFacts): string {
  return type === undefined || /^\d+$/.test(type) ? 'task' : type.trim().toLowerCase();
}

function remember<Value>(compute: (key: string) => Value): (key: string) => Value {
  const known = new Map<string, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as Value;
  };
}
