import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fetchInBackground, lastFetchTime, trackingRef } from '@yurtle-kanban/git/read';
import { ignoringSystemErrors } from '../cache/cache-file.ts';
import { mayRefresh } from '../remote.ts';
import { statIfPresent } from '../sources/folder.ts';
import type { OwnBranch } from './branch.ts';
import { waiting } from './outbox.ts';
import type { View } from './view.ts';

const PICKING_FRESH_MS = 5_000;
const PICKING_WAIT_MS = 2_000;
const UNREADABLE_FRESH_SECONDS = 30;

/** When this clone last heard of the branch, by its own fetch or the user's. */
export function fetchedAt(branch: OwnBranch): Date | null {
  const { repository, remote } = branch.place;
  if (!remote) return null;
  const time = Math.max(
    timeOf(branch.stateFolder, 'fetched'),
    timeOf(repository.commonDir, trackingRef(remote, branch.name)),
  );
  return time > 0 ? new Date(time) : (lastFetchTime(repository, branch.name, remote) ?? null);
}

export function noteTime({ stateFolder }: OwnBranch, what: 'fetched' | 'tried'): boolean {
  const isNoted = ignoringSystemErrors(() => {
    mkdirSync(stateFolder, { recursive: true });
    writeFileSync(join(stateFolder, what), '');
    return true;
  });
  return isNoted ?? false;
}

/** Starts a fetch if the last try is too long ago. It goes on when this process has ended. */
export function refreshIfStale(
  branch: OwnBranch,
  view: View | undefined,
  freshMs = Number.POSITIVE_INFINITY,
): Promise<void> | undefined {
  const { store, repository, place } = branch;
  const refreshSeconds = view ? view.config.sync.refreshSeconds : UNREADABLE_FRESH_SECONDS;
  if (!place.remote || !mayRefresh(store, refreshSeconds)) return undefined;
  const age = Date.now() - Math.max(fetchedAt(branch)?.getTime() ?? 0, timeOf(branch.stateFolder, 'tried'));
  if (Math.abs(age) < Math.min(refreshSeconds * 1000, freshMs) || !noteTime(branch, 'tried')) return undefined;
  const sending = view && waiting(view.outbox).length > 0 ? store.collaborators.syncInBackground?.() : undefined;
  return sending ?? fetchInBackground(repository, place.remote, branch.name, join(branch.stateFolder, 'fetched'));
}

/** Work that another has just taken is worth a short wait. */
export async function refreshForPicking(branch: OwnBranch, view: View): Promise<void> {
  const refreshed = refreshIfStale(branch, view, PICKING_FRESH_MS);
  if (!refreshed) return;
  await new Promise<void>((resolve) => {
    const timer = setTimeout(resolve, PICKING_WAIT_MS);
    void refreshed.then(() => {
      clearTimeout(timer);
      resolve();
    });
  });
}

function timeOf(folder: string, name: string): number {
  return statIfPresent(join(folder, name))?.mtimeMs ?? 0;
}
