// The code's branches, worktrees and log. These calls go through simple-git, which the first of them loads.
export { commitsBetween, commitsTouching, type LoggedCommit } from './search-log.ts';
export {
  addWorktree,
  type BranchStart,
  hasBranch,
  listWorktrees,
  removeWorktree,
  switchToBranch,
  type Worktree,
  worktreeOf,
} from './worktrees.ts';
