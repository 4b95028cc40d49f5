import { type Board, isOutsideRoot, KanbanError, workPathsOf } from '@yurtle-kanban/board';
import {
  type Change,
  configWithOwnBranch,
  type FileChange,
  type Operation,
  pointerTo,
  withChanges,
} from '@yurtle-kanban/board/operations';
import { leadingName } from '@yurtle-kanban/git';
import { lastFetched, remoteName } from '@yurtle-kanban/git/read';
import type { StoreContext } from '../context.ts';
import { folderSnapshot } from '../sources/folder.ts';
import { applyFiles } from '../write/files.ts';
import { withWriteLock } from '../write/lock.ts';
import type { WriteResult } from '../write/result.ts';
import { OwnBranch } from './branch.ts';
import { draftOf } from './draft.ts';
import { type Line, lineTo } from './line.ts';
import { placeOf, requireBranchName, usualBranch } from './place.ts';
import { planOn } from './plan.ts';

/** Makes a board on its own branch with the operation that sets one up. Where the team has one, it only fetches that. */
export async function startOwnBranch<Input>(
  store: StoreContext,
  setUp: Operation<Input>,
  input: Input,
  name: string | undefined,
): Promise<WriteResult> {
  const branch = await branchFor(store, name);
  return withWriteLock(store, async () => {
    const line = await lineTo(branch);
    if (await holdsBoard(branch, line)) {
      return {
        ...outcome(branch, line, null, `A board is already set up on the branch ${branch.name}`),
        ...point(branch),
      };
    }
    const here = await store.loader.workingTree();
    if (here.exists && !branch.place.isNamed) {
      throw new KanbanError('refused', 'There is a board in this checkout already', {
        hint: 'Move it to its own branch with: yurtle-kanban migrate --team',
      });
    }
    // A theme of the project's own has to go with the board.
    const themes = here.snapshot.list('.kanban/themes/').flatMap((file): FileChange | [] => {
      const content = here.snapshot.read(`.kanban/themes/${file}`);
      return content ? { path: `.kanban/themes/${file}`, content } : [];
    });
    const empty = withChanges(await branch.boardAt(undefined), themes);
    const request = { operation: setUp as Operation<unknown>, input, actor: await store.actor(), now: store.now() };
    const change = await planOn(branch, empty, request);
    const made = withChanges(empty, change.files);
    requireInside(made);
    const files = [...themes, ...change.files, ...configWithOwnBranch(made, branch.name)];
    const { commit } = await line.swap(undefined, async (tip) =>
      draftOf(made, { ...change, files: tip ? [] : files }, undefined),
    );
    const summary = commit ? change.summary.replace(/ in \S+$/, '') : 'A board is already set up';
    return { ...outcome(branch, line, commit, `${summary} on the branch ${branch.name}`), ...point(branch) };
  });
}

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

function point(branch: OwnBranch): Partial<WriteResult> {
  const { project } = branch.store;
  const file = pointerFor(branch);
  if (!file || branch.place.isNamed || folderSnapshot(project.root).read(file.path)) return {};
  applyFiles(project, { files: [file], message: 'Point to the board', summary: '' } satisfies Change);
  return { files: [file.path], note: `Commit ${file.path}, which leads the team to that branch` };
}
