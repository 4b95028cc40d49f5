import type { CommitMessage } from './message.ts';

export interface Draft extends CommitMessage {
  /** New contents by path from the top level; null deletes the file. With no files there is nothing to push. */
  files: ReadonlyMap<string, Uint8Array | null>;
  /** Hooks see the Markdown files below these folders as the new commit has them, however old the checkout is. */
  folders?: readonly string[];
  /** Runs no commit hook, for a branch that holds none of the code that they expect. */
  skipPreCommit?: boolean;
  /** Letters, digits and dashes by which `findWrite` knows the commit later. By default a random one. */
  writeId?: string;
}
