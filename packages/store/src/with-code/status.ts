import type { Board, Config } from '@yurtle-kanban/board';
import { lastFetched, lastFetchTime, readRef, remoteName } from '@yurtle-kanban/git/read';
import type { StoreContext } from '../context.ts';
import type { BoardStatus, UnpublishedFile } from '../layout.ts';
import { ledgerVersion } from './ledger.ts';
import { isShared } from './settings.ts';

/** A server asks every few seconds. */
const KEPT = new WeakMap<Board, { key: string; at: number; files: UnpublishedFile[] }>();
/** A file among the settings can change while the board stays the same. */
const KEPT_MS = 30_000;

export async function status(store: StoreContext, config: Config): Promise<BoardStatus> {
  const { repository } = store.project;
  const { sync } = config;
  const fetched = repository && lastFetched(repository, sync);
  return {
    layout: isShared(config) ? 'shared' : 'local',
    remote: (repository && remoteName(repository, sync.remote)) ?? null,
    branch: fetched?.branch ?? sync.branch,
    fetchedAt: (fetched && lastFetchTime(repository, fetched.branch, sync.remote)) ?? null,
    unpublished: fetched ? await unpublishedAt(store, `${fetched.tip} ${readRef(repository, 'HEAD')}`) : [],
    pending: [],
    refused: [],
  };
}

async function unpublishedAt(store: StoreContext, commits: string): Promise<UnpublishedFile[]> {
  const disk = await store.loader.workingTree();
  const key = `${commits} ${ledgerVersion(store.project)}`;
  const kept = KEPT.get(disk);
  if (kept?.key === key && Date.now() - kept.at < KEPT_MS) return kept.files;
  const files = await (await import('./unpublished.ts')).unpublished(store);
  KEPT.set(disk, { key, at: Date.now(), files });
  return files;
}
