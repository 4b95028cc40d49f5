// What a checkout can be in the middle of, or hide, that would make a local write go wrong.
import { resolve } from 'node:path';
import { CONFIG_FILES, KanbanError } from '@yurtle-kanban/board';
import type { Change } from '@yurtle-kanban/board/operations';
import { pathInRepository } from '@yurtle-kanban/git/locate';
import { ignoredPaths, isSparse, sparseFiles, unfinishedCommand } from '@yurtle-kanban/git/read';
import type { StoreContext } from '../context.ts';
import type { Project } from '../project.ts';
import { statIfPresent } from '../sources/folder.ts';

/** Git's names for those of the project's paths that are in the repository. */
export function gitPaths({ root, repository }: Project, paths: readonly string[]): string[] {
  return repository ? paths.flatMap((path) => pathInRepository(repository, resolve(root, path)) ?? []) : [];
}

/** Git takes no commit of chosen files in a merge, and `--abort` drops commits and edits. A new file outlives it. */
export function guardUnfinished(
  store: StoreContext,
  { files }: Change<unknown>,
  commit: { isMade: boolean; isDeclined: boolean },
): void {
  const { root, repository } = store.project;
  const command = repository && unfinishedCommand(repository);
  if (!command) return;
  const atRisk = files.map(({ path }) => path).filter((path) => commit.isMade || statIfPresent(resolve(root, path)));
  const paths = gitPaths(store.project, atRisk);
  if (ignoredPaths(repository, paths).length === paths.length) return;
  const abort = command === 'bisect' ? 'git bisect reset' : `git ${command} --abort`;
  if (!commit.isDeclined) {
    throw new KanbanError('git_failed', `A git ${command} is in progress, so nothing was changed`, {
      hint: `Finish it, or run: ${abort}\nOr add --push to write to the remote, or --no-commit to make the edit part of the ${command}.`,
    });
  }
  store.warn(`A git ${command} is in progress. This edit is now part of it, and ${abort} may drop it`);
}

/** A write that cannot see the config, or a file that it replaces, would act on a board that is not the real one. */
export function guardSparse({ project }: StoreContext, paths: readonly string[] = CONFIG_FILES): void {
  const { repository } = project;
  if (!repository || !isSparse(repository)) return;
  const [hidden] = sparseFiles(repository, gitPaths(project, paths));
  if (hidden === undefined) return;
  throw new KanbanError('git_failed', `This sparse checkout leaves out ${hidden}, so nothing was changed`, {
    hint: `Bring it in with: git sparse-checkout add ${hidden.replace(/\/[^/]*$/, '')}`,
  });
}
