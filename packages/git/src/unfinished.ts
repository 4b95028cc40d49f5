import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Repository } from './repository.ts';

/** In this order, since a rebase may stop in a merge or a pick of its own. */
const MARKS = [
  ['rebase-apply/applying', 'am'],
  ['rebase-apply', 'rebase'],
  ['rebase-merge', 'rebase'],
  ['MERGE_HEAD', 'merge'],
  ['REVERT_HEAD', 'revert'],
  ['CHERRY_PICK_HEAD', 'cherry-pick'],
  ['sequencer/todo', 'cherry-pick'],
  ['BISECT_START', 'bisect'],
] as const;

/** The git command that this checkout is in the middle of. Giving it up would take along any edit made meanwhile. */
export function unfinishedCommand({ gitDir }: Repository): (typeof MARKS)[number][1] | undefined {
  return MARKS.find(([mark]) => existsSync(join(gitDir, mark)))?.[1];
}
