import { type Checkout, fastForward } from './fast-forward.ts';
import { mergeBase } from './objects.ts';
import { versionsBetween } from './ranges.ts';
import { currentBranch, readRef } from './refs.ts';
import type { Repository } from './repository.ts';
import { git } from './run.ts';
import { nameList } from './syntax.ts';
import { unfinishedCommand } from './unfinished.ts';

/**
 * As `fastForward`, for a checkout whose changes to some files are now part of `commit`. Local commits that touch no
 * other file are dropped, as a rebase would drop them. `prepare` must give those files the contents that `commit` has.
 */
export async function replacePublished(
  repository: Repository,
  branch: string,
  commit: string,
  published: { paths: readonly string[]; prepare(): void },
): Promise<Checkout> {
  const head = readRef(repository, 'HEAD');
  const base = head && mergeBase(repository, head, commit);
  const isFree = currentBranch(repository) === branch && !unfinishedCommand(repository);
  const paths = new Set(published.paths);
  if (!isFree || !base || [...versionsBetween(repository, base, head, ['']).keys()].some((path) => !paths.has(path)))
    return fastForward(repository, branch, commit);

  const { topLevel } = repository;
  const moveHead = (from: string, to: string): Promise<string> =>
    git(topLevel, ['update-ref', '-m', 'yurtle-kanban sync --push', 'HEAD', to, from]);
  published.prepare();
  await git(topLevel, ['update-index', '--add', '--remove', '-z', '--stdin'], { input: nameList(paths) });
  await moveHead(head, base);
  const checkout = await fastForward(repository, branch, commit);
  if (checkout !== 'current') await moveHead(base, head);
  return checkout;
}
