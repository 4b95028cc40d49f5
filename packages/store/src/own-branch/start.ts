import { KanbanError } from '@yurtle-kanban/board';
import {
  type Change,
  configWithOwnBranch,
  type FileChange,
  type Operation,
  withChanges,
} from '@yurtle-kanban/board/operations';
import type { StoreContext } from '../context.ts';
import { folderSnapshot } from '../sources/folder.ts';
import { applyFiles } from '../write/files.ts';
import { withWriteLock } from '../write/lock.ts';
import type { WriteResult } from '../write/result.ts';
import type { OwnBranch } from './branch.ts';
import { draftOf } from './draft.ts';
import { lineTo } from './line.ts';
import { branchFor, holdsBoard, outcome, pointerFor, requireInside } from './placing.ts';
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

function point(branch: OwnBranch): Partial<WriteResult> {
  const { project } = branch.store;
  const file = pointerFor(branch);
  if (!file || branch.place.isNamed || folderSnapshot(project.root).read(file.path)) return {};
  applyFiles(project, { files: [file], message: 'Point to the board', summary: '' } satisfies Change);
  return { files: [file.path], note: `Commit ${file.path}, which leads the team to that branch` };
}
