// A plain read imports this, so nothing here loads node:child_process before it is used.
export { runNodeInBackground } from './background.ts';
export { exactFileId, folderIdentity, isOneFile, isOnLocalDisk, isOwnedByUser } from './disks.ts';
export { hasCode, patiently, unlessMissing } from './failures.ts';
export { discard, link, openForAppending, readTextIfPresent, remove, renameOver, replaceFile } from './files.ts';
export { asGitSpells, realPath } from './paths.ts';
export { isWindows } from './platform.ts';
export { ownerName, ownerState } from './process-owner.ts';
export { hasProcessGroups, signalTree } from './process-tree.ts';
export { gitCommand, inCommandLines } from './programs.ts';
