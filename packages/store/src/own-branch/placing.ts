// What starting a board on its own branch, moving it there and moving it back have in common.
import { type Board, isOutsideRoot, KanbanError, workPathsOf } from '@yurtle-kanban/board';
import { type FileChange, pointerTo } from '@yurtle-kanban/board/operations';
import { leadingName } from '@yurtle-kanban/git';
import { lastFetched, remoteName } from '@yurtle-kanban/git/read';
import type { StoreContext } from '../context.ts';
import type { WriteResult } from '../write/result.ts';
import { OwnBranch } from './branch.ts';
import type { Line } from './line.ts';
import { placeOf, requireBranchName, usualBranch } from './place.ts';

export async function branchFor(store: StoreContext, name: string | undefined): Promise<OwnBranch> {
  const place = await placeOf(store);
  if (!place)
    throw new KanbanError('git_failed', 'A team board is a git branch, and this folder is in no repository', {
      hint: 'Start one with: git init',
    });
  if (name !== undefined && place.isNamed && name !== place.branch) {
    throw new KanbanError('refused', `This project's config names the branch ${place.branch} already`);
  }
  return new OwnBranch(store, { ...place, branch: requireBranchName(name ?? place.branch) });
}

/** Refuses a branch that has the name and is something else. */
export async function holdsBoard(branch: OwnBranch, line: Line): Promise<boolean> {
  const tip = await line.fetch();
  if (!tip || branch.findTip()) return Boolean(tip);
  throw new KanbanError(
    'refused',
    `${line.origin ? leadingName(line.origin.remote) : 'This clone'} has a branch ${branch.name} that is no board`,
    {
      hint: 'It is left alone. Choose another name with --branch NAME.',
    },
  );
}

export function requireInside({ config }: Board): void {
  const outside = workPathsOf(config).find(isOutsideRoot);
  if (outside) throw new KanbanError('invalid_config', `${outside} is outside the project, so a branch cannot hold it`);
}

/** Only `kanban` on the usual remote, for the project at the top, is found without a file on the code's branch. */
export function pointerFor({ store, name, repository, place }: OwnBranch): FileChange | undefined {
  const remote = place.remote === remoteName(repository) ? undefined : place.remote;
  const isUsual = name === usualBranch(store.project) && store.project.root === repository.topLevel && !remote;
  return isUsual ? undefined : pointerTo(name, remote);
}

export function outcome(branch: OwnBranch, { origin }: Line, commit: string | null, message: string): WriteResult {
  const recorded = !commit ? 'none' : origin ? 'pushed' : 'committed';
  let note = origin ? null : 'There is no remote, so the branch is local. The first write after you add one pushes it';
  if (origin && commit && !lastFetched(branch.repository, { remote: origin.remote })) {
    note = `If this is the first branch on ${origin.remote}, your host may make it the default. Push your code, and make that the default`;
  }
  return {
    message,
    item: null,
    files: [],
    recorded,
    commit,
    note,
    data: undefined,
    ...(origin && { remote: origin.remote }),
  };
}
