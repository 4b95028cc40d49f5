import { type Board, sameId } from '@yurtle-kanban/board';
import { blobHash } from '@yurtle-kanban/git/hash';
import { listFiles, readRef } from '@yurtle-kanban/git/read';
import type { StoreContext } from '../context.ts';
import { requireRepository } from '../history/commits.ts';
import { remoteLabel } from '../remote.ts';
import type { CommitSource } from '../sources/commit.ts';
import { folderSnapshot } from '../sources/folder.ts';
import { addToLedger } from './ledger.ts';

/** Beyond this many, paths could overflow a command line. */
const MANY_PATHS = 200;

/** Notes what a commit of this clone's changed, so that no branch or worktree here reads an older version. */
export function notePushed(store: StoreContext, remote: CommitSource, paths: readonly string[], commit: string): void {
  const repository = requireRepository(store);
  const stored = paths.map((path) => remote.storedPath(path) ?? '');
  // A hook may have reformatted them.
  const listed = listFiles(repository, commit, stored.length > MANY_PATHS ? [''] : stored);
  const hashes = new Map(listed.map(({ path, hash }) => [path, hash]));
  const disk = folderSnapshot(store.project.root);
  const isCurrent = readRef(repository, 'HEAD') === commit;
  const lines = paths.map((path, index) => {
    const [hash, here] = [hashes.get(stored[index] ?? '') ?? '', isCurrent ? undefined : disk.read(path)];
    return { path, commit, hash, over: isCurrent ? hash : here ? blobHash(here) : '' };
  });
  addToLedger(store.project, lines);
}

export async function warnOfUnpublished(store: StoreContext, { config }: Board, id: string): Promise<void> {
  const files = await (await import('./unpublished.ts')).unpublished(store);
  if (!files.some((file) => file.id !== null && sameId(file.id, id))) return;
  store.warn(
    `${id} has edits that exist only in this checkout, so whoever takes it from ${remoteLabel(store.project, config)} will not see them. Publish them with: yurtle-kanban sync --push`,
  );
}
