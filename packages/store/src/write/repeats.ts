// A caller that has lost an answer sends its request again, perhaps to another server. Git remembers for them all.
import { createHash } from 'node:crypto';
import { type Board, KanbanError, keyUsedBefore } from '@yurtle-kanban/board';
import type { Change } from '@yurtle-kanban/board/operations';
import type { Repository } from '@yurtle-kanban/git';
import { findWrite, recentWrites } from '@yurtle-kanban/git/read';

/** The commits that a group is to be put on. */
export interface Past {
  repository: Repository;
  tip: string | undefined;
  boardAt(commit: string): Promise<Board>;
}

interface Repeatable {
  writeId: string | undefined;
  plan(board: Board, base: Board, isRepeat: boolean): Promise<{ change: Change<unknown> }>;
}

const PREFIX = 'once-';
const KEY_LENGTH = PREFIX.length + 20;
const REMEMBERED_HOURS = 24;
const MOST_REMEMBERED = 100_000;

/** The IDs up to a commit, by the part that stands for the caller's key. */
const seen = new WeakMap<Repository, { tip: string; ids: Map<string, string> }>();

/** A write's ID, made of the key that its caller gave and of what it asks for. */
export function repeatableId(caller: string, key: string, request: unknown): string {
  const digest = (value: unknown): string => createHash('sha256').update(JSON.stringify(value)).digest('hex');
  return `${(PREFIX + digest([caller, key])).slice(0, KEY_LENGTH)}-${digest(request).slice(0, 8)}`;
}

export function sharesKey(known: string | undefined, writeId: string): boolean {
  return known?.startsWith(writeId.slice(0, KEY_LENGTH)) ?? false;
}

export function refuseOtherUse(known: string | undefined, writeId: string): void {
  if (known !== writeId) throw keyUsedBefore();
}

/** What a write did when it landed, if it has. Its events are left out, since they were published then. */
export async function repeatOf(
  { writeId = '', plan }: Repeatable,
  { repository, tip, boardAt }: Past,
): Promise<{ board: Board; change: Change<unknown>; commit: string } | undefined> {
  const known = tip && idsUpTo(repository, tip).get(writeId.slice(0, KEY_LENGTH));
  if (!tip || !known) return undefined;
  refuseOtherUse(known, writeId);
  const commit = findWrite(repository, tip, writeId);
  if (!commit) return undefined;
  // An operation is pure, so on the same board it does the same again, but for the time.
  const [board, after] = [await boardAt(`${commit}^`), await boardAt(commit)];
  const change = await plan(board, board, true).then(
    (planned) => planned.change,
    (error) => (error instanceof KanbanError ? undefined : Promise.reject(error)),
  );
  if (!change || change.files.some(({ path, content }) => Boolean(content) !== Boolean(after.snapshot.read(path)))) {
    throw new KanbanError('conflict', `This write was made already, as commit ${commit}`, { details: { saved: true } });
  }
  const files = change.files.map(({ path }) => ({ path, content: after.snapshot.read(path) ?? null }));
  return { board, change: { ...change, files, events: [] }, commit };
}

function idsUpTo(repository: Repository, tip: string): Map<string, string> {
  const last = seen.get(repository);
  if (last?.tip === tip) return last.ids;
  const ids = last?.ids ?? new Map<string, string>();
  for (const line of recentWrites(repository, tip, { prefix: PREFIX, hours: REMEMBERED_HOURS, known: last?.tip })) {
    // A slice would keep git's whole output alive.
    const id = Buffer.from(line).toString();
    ids.set(id.slice(0, KEY_LENGTH), id);
  }
  for (const key of ids.keys()) {
    if (ids.size <= MOST_REMEMBERED) break;
    ids.delete(key);
  }
  seen.set(repository, { tip, ids });
  return ids;
}
