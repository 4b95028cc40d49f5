import { KanbanError, parseDay } from '@yurtle-kanban/board';
import { commitTime, lastCommitBy, mergeBase, resolveCommit } from '@yurtle-kanban/git/read';
import { requireCommit } from '../history/commits.ts';
import type { OwnBranch } from './branch.ts';

/** `HEAD` and the branch's name mean the board's newest commit. A day or a commit of the code means the board at that time. */
export function commitFor(branch: OwnBranch, revision: string): string {
  const { repository, name } = branch;
  const tip = branch.tip();
  const [, start, steps] = /^([^~^]*)(.*)$/s.exec(revision) ?? [];
  let time = `${revision} 23:59:59`;
  if (['HEAD', '@', name].includes(start ?? '')) {
    const commit = resolveCommit(repository, tip + steps);
    if (commit) return commit;
    throw new KanbanError('not_found', `The branch ${name} has no commit as old as ${revision}`);
  }
  if (parseDay(revision) !== revision || resolveCommit(repository, `refs/tags/${revision}`)) {
    const commit = requireCommit(branch.store, revision);
    if (mergeBase(repository, commit, tip)) return commit;
    time = commitTime(repository, commit) ?? '';
  }
  const commit = lastCommitBy(repository, tip, time);
  if (commit) return commit;
  throw new KanbanError('not_found', `The branch ${name} has no commit as old as ${revision}`);
}
