import type { Config } from '@yurtle-kanban/board';
import { lastFetched, lastFetchTime, remoteName } from '@yurtle-kanban/git/read';
import type { StoreContext } from '../context.ts';
import type { BoardStatus } from '../layout.ts';

export function status({ project: { repository } }: StoreContext, { sync }: Config): BoardStatus {
  const fetched = repository && lastFetched(repository, sync);
  return {
    layout: sync.push || sync.branch ? 'shared' : 'local',
    remote: (fetched && remoteName(repository, sync.remote)) ?? null,
    branch: fetched?.branch ?? null,
    fetchedAt: (fetched && lastFetchTime(repository, fetched.branch, sync.remote)) ?? null,
    unpublished: [],
    pending: [],
    refused: [],
  };
}
