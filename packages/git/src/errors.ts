export type GitErrorCode =
  /** Git is missing, or failed in a way that has no code of its own. */
  | 'failed'
  /** One of the user's own hooks said no. */
  | 'hook_refused'
  /** Another process held a lock for longer than we wait. */
  | 'locked'
  /** The wanted remote does not exist, or there are several and none was named. */
  | 'no_remote'
  /** The remote did not answer, or did not let us in. */
  | 'unreachable'
  /** Every push until the deadline lost the race to another writer. */
  | 'busy'
  /** The remote refused the push: a server hook or a protected branch. */
  | 'declined';

export class GitError extends Error {
  override readonly name = 'GitError';
  readonly code: GitErrorCode;

  constructor(code: GitErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}
