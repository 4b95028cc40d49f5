// Synchronous reads of refs and commits. Light to import: node:child_process is loaded by the first call that needs it.

export { fetchInBackground, privateRef } from './background-fetch.ts';
export { blobsInHistory, commitTime, isBranchName, lastCommitBy, newestCommit, readFirstAt } from './commits.ts';
export { ignoredPaths, isSparse, sparseFiles } from './hidden.ts';
export { findWrite, lastCommits, recentWrites } from './landed.ts';
export { everyRevision, type FileRevision, fileLog, lastLineChanges } from './log.ts';
export {
  changedFiles,
  changedFilesSoon,
  listFiles,
  listFolders,
  mergeBase,
  readBlobs,
  resolveCommit,
} from './objects.ts';
export { commitsBetween, versionsBetween } from './ranges.ts';
export { currentBranch, lastFetched, lastFetchTime, readRef, type SharedBranch, trackingRef } from './refs.ts';
export { remoteAddress, remoteName } from './remotes.ts';
export { siblingWorktrees } from './repository.ts';
export { branchOfRef, branchTips, shallowEnds, shortRef, tipPlaces } from './tips.ts';
export type { TreeFile } from './tree-file.ts';
export { unfinishedCommand } from './unfinished.ts';
