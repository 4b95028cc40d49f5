import { boardHolding } from '../config/boards.ts';
import type { BoardConfig, Config } from '../config/model.ts';
import { folderOf, pathMatcher, stemOf } from '../paths.ts';
import type { Finding } from '../snapshot.ts';
import { didYouMean } from '../suggest.ts';
import { parseTime } from '../time.ts';
import type { FileFacts, FileFault, ScannedFile } from './facts.ts';
import type { Item } from './item.ts';
import { readStatus, STATUSES, type Status } from './status.ts';
import { knownTypes, titleCase } from './types.ts';

export interface ResolvedFiles {
  items: Item[];
  /** Items that the config's `ignore` patterns hide, such as those in `archive/`. */
  archived: Item[];
  unreadable: ScannedFile[];
  warnings: Finding[];
}

const NONE: readonly string[] = Object.freeze([]);
const NO_METADATA = Object.freeze({});
const NEVER_ITEMS = /(?<![^/])(?:_TEMPLATE[^/]*$|handoffs\/)/;

/** Faults that every reader is told of, since the item is not quite what its file says. The rest wait for `validate`. */
export const LOSES_A_VALUE: ReadonlySet<string> = new Set(['bad_field', 'dropped_field', 'duplicate_key', 'cut_title']);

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
    if (isItem) (ignored ? resolved.archived : resolved.items).push(toItem(file, type, status ?? 'backlog', reader));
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

interface BoardReader {
  name: string;
  finished: Set<Status | null>;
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

function toItem({ path, hash, facts }: ScannedFile, type: string, status: Status, board: BoardReader): Item {
  return {
    id: facts.id ?? stemOf(path).toUpperCase().replaceAll('-', '_'),
    title: facts.title ?? titleCase(stemOf(path)),
    type,
    declaredType: facts.type ?? null,
    status,
    declaredStatus: facts.status ?? null,
    finished: board.finished.has(status),
    priority: facts.priority ?? null,
    assignee: facts.assignee ?? null,
    created: facts.created ?? null,
    updated: later(facts.lastMove?.at, facts.lastCommentAt) ?? facts.created ?? null,
    lastMove: facts.lastMove ?? null,
    tags: facts.tags ?? NONE,
    dependsOn: facts.dependsOn ?? NONE,
    related: facts.related ?? NONE,
    supersededBy: facts.supersededBy ?? NONE,
    resolution: facts.resolution ?? null,
    priorityRank: facts.priorityRank ?? null,
    valueSummary: facts.valueSummary ?? null,
    computeRequirement: facts.computeRequirement ?? null,
    metadata: facts.metadata ?? NO_METADATA,
    tripleCount: facts.tripleCount ?? 0,
    board: board.name,
    path,
    hash,
  };
}

function later(a: string | undefined, b: string | undefined): string | undefined {
  if (!a || !b) return a || b;
  return (parseTime(b) ?? 0) > (parseTime(a) ?? 0) ? b : a;
}

function remember<Value>(compute: (key: string) => Value): (key: string) => Value {
  const known = new Map<string, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as Value;
  };
}
