import { KanbanError } from '@yurtle-kanban/board';
import {
  buildCommit,
  commitOnBranch,
  compareAndSwap,
  type Draft,
  deleteRef,
  fetchBranch,
  findOrigin,
  leadingName,
  type Origin,
  type Pause,
  publishCommit,
  runPostCommit,
  type Swapped,
  withoutHooks,
} from '@yurtle-kanban/git';
import { privateRef, readRef, trackingRef } from '@yurtle-kanban/git/read';
import { asKanbanError } from '../errors.ts';
import type { OwnBranch } from './branch.ts';
import { unlessConfigIsBroken } from './broken-config.ts';
import { noteTime } from './refresh.ts';

export type Decide<Decision> = (tip: string | undefined, isRetry: boolean) => Promise<Decision>;

/** The way to the branch: over the network, or in this clone where it has no remote. The caller holds the write lock. */
export interface Line {
  origin: Origin | undefined;
  /** The branch's newest commit, or undefined if nobody has made it. */
  fetch(): Promise<string | undefined>;
  /** Makes the branch, with a commit on top of a history that exists only in this clone. */
  start(past: string | undefined, draft: Draft): Promise<string>;
  swap<Decision extends Draft>(
    tip: string | undefined,
    decide: Decide<Decision>,
    pause?: Pause,
  ): Promise<Swapped<Decision>>;
}

export async function lineTo(branch: OwnBranch): Promise<Line> {
  const { repository, name, store } = branch;
  const tip = branch.findTip();
  const config = tip ? await unlessConfigIsBroken(branch.configOf(branch.newestSource(tip))) : undefined;
  const sync = config?.sync;
  const found = await findOrigin(repository, sync?.remote ?? branch.place.remote);
  if (!found) return localLine(branch);
  const usual = sync?.hooks ? found : withoutHooks(found);
  const origin: Origin = { ...usual, isUnasked: Boolean(store.env.YURTLE_BACKGROUND) };
  return {
    origin,
    fetch: () => fetchTip(branch, origin),
    async start(past, draft) {
      const commit = await buildCommit(origin, past, draft);
      await publishCommit(origin, commit, name);
      return commit;
    },
    async swap(from, decide, pause) {
      const swapped = await compareAndSwap(origin, { branch: name, tip: from }, decide, {
        ...(pause && { pause }),
        onWait: (message) => store.warn(message),
      });
      if (swapped.commit) await runPostCommit(origin, name, swapped.commit, swapped.draft);
      return swapped;
    },
  };
}

/** Whether a later try may do better, with no change to the write. */
export function isOutage(cause: unknown): boolean {
  return asKanbanError(cause)?.code === 'unreachable';
}

function localLine({ repository, name }: OwnBranch): Line {
  return {
    origin: undefined,
    fetch: async () => readRef(repository, `refs/heads/${name}`),
    start: (past, draft) => commitOnBranch(repository, name, past, draft, true),
    async swap(tip, decide) {
      const draft = await decide(tip, false);
      const commit = draft.files.size > 0 ? await commitOnBranch(repository, name, tip, draft) : null;
      return { draft, commit, tip: commit ?? tip };
    },
  };
}

async function fetchTip(branch: OwnBranch, origin: Origin): Promise<string | undefined> {
  const { repository, remote } = origin;
  const tip = (await fetchBranch(origin, branch.name)).tip ?? (await publishLocalBoard(branch, origin));
  if (tip) noteTime(branch, 'fetched');
  // After a forced push, what an earlier refresh got would seem the newer.
  const refreshed = privateRef(remote, branch.name);
  if (tip && !origin.isUnasked && readRef(repository, refreshed)) await deleteRef(repository, refreshed);
  return tip;
}

/** A board that was made before the clone had a remote goes there at the first contact. */
async function publishLocalBoard(branch: OwnBranch, origin: Origin): Promise<string | undefined> {
  const { repository, remote } = origin;
  const tip = branch.findTip();
  if (!tip) return undefined;
  if (
    readRef(repository, trackingRef(remote, branch.name)) ||
    tip !== readRef(repository, `refs/heads/${branch.name}`)
  ) {
    throw new KanbanError(
      'not_found',
      `${leadingName(remote)} no longer has the branch ${branch.name}, which holds the board`,
      {
        hint: `To put it back as this clone last saw it: git push ${remote} ${tip}:refs/heads/${branch.name}\nTo forget it here: git fetch --prune ${remote} && git update-ref -d ${privateRef(remote, branch.name)}`,
      },
    );
  }
  await publishCommit(origin, tip, branch.name);
  return tip;
}
