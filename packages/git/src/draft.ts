import { GitError } from './errors.ts';
import type { CommitMessage } from './message.ts';

export interface Draft extends CommitMessage {
  /** New contents by path from the top level; null deletes the file. With no files there is nothing to push. */
  files: ReadonlyMap<string, Uint8Array | null>;
  /** Hooks see the Markdown files below these folders as the new commit has them, however old the checkout is. */
  folders?: readonly string[];
  /** Runs no commit hook, for a branch that holds none of the code that they expect. */
  skipPreCommit?: boolean;
  /** Letters, digits and dashes by which `findWrite` knows the commit later. By default a random one. */
  writeId?: string | undefined;
  /** Makes a commit of each of these, one on the other, in place of a single one. `files` is then their sum. */
  steps?: readonly Draft[];
}

export function requireStorable({ files }: Pick<Draft, 'files'>): void {
  for (const path of files.keys()) {
    if (path.split(/[\\/]/).some((part) => /^(\.\.|\.git)$/i.test(part))) {
      throw new GitError('failed', `A commit cannot hold the path ${path}`);
    }
  }
}
