export { commitPaths } from './commit-paths.ts';
export { GitError, type GitErrorCode } from './errors.ts';
export { userName } from './identity.ts';
export { withLock } from './lock.ts';
export { findRepository, pathInRepository, type Repository } from './repository.ts';
