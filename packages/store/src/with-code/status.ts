import type { Config } from '@yurtle-kanban/board';
import { lastFetched, lastFetchTime } from '@yurtle-kanban/git/read';
import type { StoreContext } from '../context.ts';
import type { BoardStatus } from '../layout.ts';

export function status({ project: { repository } }: StoreContext, { sync }: Config): BoardStatus {
  const fetched = repository && lastFetched(repository, sync.branch ?? undefined);
  return {
    layout: sync.push || sync.branch ? 'shared' : 'local',
    remote: fetched ? 'origin' : null,
    branch: fetched?.branch ?? null,
    fetchedAt: (fetched && lastFetchTime(repository, fetched.branch)) ?? null,
    unpublished: [],
    pending: [],
    refused: [],
  };
}
