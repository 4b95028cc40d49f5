import { Board, findTarget, type Item } from '@yurtle-kanban/board';
import { readFacts } from '@yurtle-kanban/board/load';
import { diffBoards, type ItemChange } from '@yurtle-kanban/board/team';
import { type FileRevision, fileLog, lastFetched, listFiles, readBlobs } from '@yurtle-kanban/git/read';
import type { BoardStore } from '../store.ts';
import { OverlaySnapshot } from '../with-code/overlay-snapshot.ts';
import { commitOf, requireRepository, storedPathOf } from './commits.ts';

export interface ItemLog {
  id: string;
  title: string;
  /** Newest first. */
  entries: LogEntry[];
  /** How many there are, whatever the limit. */
  total: number;
}

/** All but `change`, `fields` and `comments` are null for an edit that is not committed yet. */
export interface LogEntry extends Pick<ItemChange, 'change' | 'fields' | 'comments'> {
  commit: string | null;
  author: string | null;
  at: string | null;
  subject: string | null;
}

type Version = Uint8Array | undefined;

export function itemLog(store: BoardStore, board: Board, id: string, limit?: number): ItemLog {
  const repository = requireRepository(store);
  const item = findTarget(board, id) ?? board.require(id);
  const head = commitOf(board, repository);
  const path = storedPathOf(board, repository, item.path);
  const overlay =
    board.snapshot instanceof OverlaySnapshot && board.snapshot.hashes.has(item.path) ? board.snapshot : undefined;
  const own = head && path ? fileLog(repository, head, path) : [];
  const isCheckout = !('commit' in board.snapshot) && !store.options.local;
  const tip = overlay?.tip ?? (isCheckout ? lastFetched(repository, board.config.sync)?.tip : undefined);
  const remote = tip && tip !== head && path ? fileLog(repository, tip, path) : [];
  const revisions = withRemote(own, overlay ? remote : takenOver(own, remote));
  const committed = head && path ? listFiles(repository, head, [path])[0]?.hash : undefined;

  const shown = revisions.slice(0, limit);
  const hashes = [committed, ...shown.flatMap(({ before, after }) => [before, after])];
  const blobs = readBlobs(repository, [...new Set(hashes.filter((hash) => hash !== undefined))]);
  const entries = shown.map(({ commit, author, at, subject, before = '', after = '' }): LogEntry => {
    return { commit, author, at, subject, ...compare(board, item, blobs.get(before), blobs.get(after)) };
  });
  const current = overlay ? overlay.checkout.read(item.path) : board.readBytes(item);
  const pending = compare(board, item, blobs.get(committed ?? ''), current);
  const isPending =
    current !== undefined && (pending.change !== 'changed' || pending.fields.length + pending.comments.length > 0);
  if (isPending) entries.unshift({ commit: null, author: null, at: null, subject: null, ...pending });
  return {
    id: item.id,
    title: item.title,
    entries: entries.slice(0, limit),
    total: revisions.length + Number(isPending),
  };
}

/** The remote's history up to the newest version that this branch has. */
function takenOver(own: FileRevision[], remote: FileRevision[]): FileRevision[] {
  const versions = new Set(own.map(({ after }) => after));
  const newest = remote.findIndex(({ after }) => versions.has(after));
  const [past, commits] = [newest < 0 ? [] : remote.slice(newest), new Set(own.map(({ commit }) => commit))];
  return past.every(({ commit }) => commits.has(commit)) ? [] : past;
}

/** A commit that only took over the remote's version says nothing new. One that went back to an earlier one does. */
function withRemote(own: FileRevision[], remote: FileRevision[]): FileRevision[] {
  if (remote.length === 0) return own;
  const known = new Set(remote.map(({ after }) => after));
  const goesBack = ({ commit, after }: FileRevision, index: number): boolean =>
    own.slice(index + 1).some((older) => older.after === after) && !remote.some((each) => each.commit === commit);
  const news = own.filter((revision, index) => !known.has(revision.after) || goesBack(revision, index));
  return [...news, ...remote].sort((a, b) => Date.parse(b.at) - Date.parse(a.at));
}

/** Each version is read as a board of one item, so that a log and a diff tell a change in the same way. */
function compare(
  board: Board,
  { path }: Item,
  before: Version,
  after: Version,
): Pick<LogEntry, 'change' | 'fields' | 'comments'> {
  const alone = (bytes: Version, hash: string): Board =>
    new Board({
      ...board.source,
      files: bytes ? [{ path, hash, facts: readFacts(bytes) }] : [],
      snapshot: { read: () => bytes, list: () => [] },
    });
  const {
    change = 'changed',
    fields = [],
    comments = [],
  } = diffBoards(alone(before, 'before'), alone(after, 'after'))[0] ?? {};
  return { change: change === 'added' && before ? 'changed' : change, fields, comments };
}
