import type { Config } from '@yurtle-kanban/board';
import type { Checkout } from '@yurtle-kanban/git';
import { isShared } from './settings.ts';

/** What the user can do when their checkout could not be brought up to origin's branch. */
export function adviceOnCheckout(
  config: Config,
  checkout: Checkout,
  branch: string,
  remote: string,
): string | undefined {
  // Reads show a shared board on any branch, so there is nothing to catch up on.
  if (checkout === 'other_branch' && isShared(config)) return undefined;
  return {
    current: undefined,
    other_branch: `Your checkout is not on ${branch}, so it is unchanged. To catch up: git pull ${remote} ${branch}`,
    diverged: `Your ${branch} has commits that ${remote} lacks, so it is unchanged. To catch up: git pull --rebase`,
    blocked: 'Uncommitted work is in the way, so your checkout is unchanged. Commit it, then: git pull --rebase',
    failed: 'Git could not update your checkout. To see why, and to catch up: git pull --ff-only',
  }[checkout];
}
