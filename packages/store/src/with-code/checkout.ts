import type { Checkout } from '@yurtle-kanban/git';

/** What the user can do when their checkout could not be brought up to origin's branch. */
export function adviceOnCheckout(checkout: Checkout, branch: string, remote = 'origin'): string | undefined {
  return {
    current: undefined,
    other_branch: `Your checkout is not on ${branch}, so it is unchanged. To catch up: git pull ${remote} ${branch}`,
    diverged: `Your ${branch} has commits that ${remote} lacks, so it is unchanged. To catch up: git pull --rebase`,
    blocked: 'Uncommitted work is in the way, so your checkout is unchanged. Commit it, then: git pull --rebase',
    failed: 'Git could not update your checkout. To see why, and to catch up: git pull --ff-only',
  }[checkout];
}
