// The code's branches, worktrees and log. All but short searches go through simple-git, which is loaded on use.
export { commitsBetween, commitsTouching, type LoggedCommit } from './search-log.ts';
export {
  addWorktree,
  type BranchStart,
  listWorktrees,
  removeWorktree,
  switchToBranch,
  type Worktree,
  worktreeOf,
} from './worktrees.ts';
