import { boardHolding } from '../config/boards.ts';
import type { BoardConfig, Config } from '../config/model.ts';
import { folderOf, pathMatcher } from '../paths.ts';
import type { Finding } from '../snapshot.ts';
import { didYouMean } from '../suggest.ts';
import type { FileFacts, FileFault, ScannedFile } from './facts.ts';
import { type Holder, ItemHandle } from './handle.ts';
import { readStatus, STATUSES, type Status } from './status.ts';
import { knownTypes } from './types.ts';

export interface ResolvedFiles {
  items: ItemHandle[];
  /** Items that the config's `ignore` patterns hide, such as those in `archive/`. */
  archived: ItemHandle[];
  unreadable: ScannedFile[];
  warnings: Finding[];
}

const NEVER_ITEMS = /(?<![^/])(?:_TEMPLATE[^/]*$|handoffs\/)/;

/** Faults that every reader is told of, since the item may not be what its file says. The rest wait for `validate`. */
export const LOSES_A_VALUE: ReadonlySet<string> = new Set([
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
    const status = facts.status === undefined ? 'backlog' : reader.statusOf(facts.status);
    if (isItem)
      (ignored ? resolved.archived : resolved.items).push(new ItemHandle(file, type, status ?? 'backlog', reader));
    if (ignored) continue;

    if (isItem && facts.faults) resolved.warnings.push(...lostValues(path, facts.faults));
    if (facts.kind === 'unreadable') {
      resolved.unreadable.push(file);
    } else if (!isItem && facts.id && facts.status && type !== 'register-entry') {
      const message = `Skipped, because its type is unknown: ${facts.type}. ${didYouMean(type, types) ?? 'Add the type to the theme.'}`;
      resolved.warnings.push({ type: 'unknown_type', file: path, message });
    } else if (isItem && !status) {
      const message = `Unknown status, read as backlog: ${facts.status}. ${didYouMean(facts.status ?? '', STATUSES) ?? ''}`;
      resolved.warnings.push({ type: 'unknown_status', file: path, message: message.trim() });
    }
  }
  return resolved;
}

function lostValues(file: string, faults: readonly FileFault[]): Finding[] {
  return faults
    .filter(({ code }) => LOSES_A_VALUE.has(code))
    .map(({ code, line, message }) => ({ type: code, file, line, message }));
}

interface BoardReader extends Holder {
  isIgnored(path: string): boolean;
  statusOf(name: string): Status | undefined;
}

function boardReader(board: BoardConfig): BoardReader {
  return {
    name: board.name,
    finished: new Set(STATUSES.filter((status) => isFinished(status, board))),
    isIgnored: pathMatcher(board.ignore),
    statusOf: remember((name) => readStatus(name, board.theme)),
  };
}

export function isFinished(status: Status, board: BoardConfig): boolean {
  return status === 'done' || board.columns.some((column) => column.closed && column.status === status);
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
