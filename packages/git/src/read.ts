// Synchronous reads of refs and commits. Light to import: node:child_process is loaded by the first call that needs it.
export { type FileRevision, fileLog, lastLineChanges } from './log.ts';
export { listFiles, mergeBase, readBlobs, resolveCommit, type TreeFile } from './objects.ts';
export { lastFetched, lastFetchTime, readRef } from './refs.ts';
export { siblingWorktrees } from './repository.ts';
