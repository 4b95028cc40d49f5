// A branch that is checked out nowhere.
import { buildCommit } from './build-commit.ts';
import type { Draft } from './draft.ts';
import type { Origin } from './origin.ts';
import { pushCommit } from './push.ts';
import type { Repository } from './repository.ts';
import { git } from './run.ts';
import { NO_HOOKS } from './syntax.ts';

/** Adds a commit to a local branch, or starts the branch with it. */
export async function commitOnBranch(
  repository: Repository,
  branch: string,
  parent: string | undefined,
  draft: Draft,
  isNew = false,
): Promise<string> {
  const signs = await git(repository.topLevel, ['config', '--type=bool', '--default=false', 'commit.gpgsign']);
  const origin: Origin = { repository, remote: '', signsCommits: signs === 'true', hooksFolder: '', skipsHooks: true };
  const commit = await buildCommit(origin, parent, draft);
  const from = isNew ? undefined : parent;
  await git(repository.topLevel, [...NO_HOOKS, 'update-ref', `refs/heads/${branch}`, commit, from ?? '']);
  return commit;
}

export async function deleteRef(repository: Repository, ref: string): Promise<void> {
  await git(repository.topLevel, [...NO_HOOKS, 'update-ref', '-d', ref]);
}

/** Starts a branch of the remote with commits that exist already. */
export async function publishCommit(origin: Origin, commit: string, branch: string): Promise<void> {
  const rejection = await pushCommit(origin, commit, branch);
  if (rejection) throw rejection.error;
}
