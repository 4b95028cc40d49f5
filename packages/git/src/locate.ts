// What a plain read may import: nothing here loads node:child_process or node:crypto.
export { GitError, type GitErrorCode } from './errors.ts';
export { findRepository, ownFolderOf, pathInRepository, type Repository } from './repository.ts';
export { settingsFiles } from './settings-files.ts';
