import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { GitError } from './errors.ts';
import { tryGitAsAuthor } from './identity.ts';
import { hasHook, type Origin } from './origin.ts';
import { failure, git, tryGit } from './run.ts';

export interface Draft {
  /** New contents by path from the top level; null deletes the file. With no files there is nothing to push. */
  files: ReadonlyMap<string, Uint8Array | null>;
  message: string;
  /** For a branch that holds none of the code that the user's pre-commit hook expects. */
  skipPreCommit?: boolean;
}

/** These settings describe the user's own index, and would make a temporary one partial or tie it to theirs. */
const PLAIN_INDEX = ['sparseCheckout', 'splitIndex', 'fsmonitor'].flatMap((key) => ['-c', `core.${key}=false`]);

/** Builds a commit on `parent` in a temporary index. No ref, index or file of the user's changes. */
export async function buildCommit(origin: Origin, parent: string | undefined, draft: Draft): Promise<string> {
  const scratch = mkdtempSync(join(tmpdir(), 'yurtle-kanban-'));
  try {
    const env = { GIT_INDEX_FILE: join(scratch, 'index') };
    const inIndex = (args: string[], input?: string): Promise<string> =>
      git(origin.repository.topLevel, [...PLAIN_INDEX, ...args], { env, input });

    const entries = await writeBlobs(origin, scratch, draft.files);
    if (parent) await inIndex(['read-tree', parent]);
    await inIndex(['update-index', '-z', '--index-info'], entries);
    // The tree is written before the hook runs: whatever a hook stages from the working tree must not be published.
    const tree = await inIndex(['write-tree']);
    if (!draft.skipPreCommit && hasHook(origin, 'pre-commit')) await runPreCommit(origin, env);
    return await commitTree(origin, tree, parent, draft.message);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** Stores the contents byte for byte, and returns the input for `update-index --index-info`. */
async function writeBlobs({ repository }: Origin, scratch: string, files: Draft['files']): Promise<string> {
  const copies = Array.from(files.values(), (bytes, index) => {
    const copy = join(scratch, String(index));
    writeFileSync(copy, bytes ?? '');
    return copy;
  });
  const args = ['hash-object', '-w', '--no-filters', '--stdin-paths'];
  const hashes = (await git(repository.topLevel, args, { input: copies.join('\n') })).split('\n');
  // Mode 0 removes the entry.
  return Array.from(files, ([path, bytes], index) => `${bytes ? 100644 : 0} ${hashes[index]}\t${path}\0`).join('');
}

async function runPreCommit({ repository }: Origin, env: Record<string, string>): Promise<void> {
  const outcome = await tryGit(repository.topLevel, ['hook', 'run', '--ignore-missing', 'pre-commit'], { env });
  if (outcome.status === 0) return;
  throw new GitError('hook_refused', `The pre-commit hook refused the commit.\n${outcome.stderr}`.trim());
}

async function commitTree(origin: Origin, tree: string, parent: string | undefined, message: string): Promise<string> {
  // Two clones that make one change as one user in one second would build the same commit, and each would find
  // "its" commit on origin. The trailer tells them apart.
  const input = `${message.trimEnd()}\n\nWrite-Id: ${randomBytes(6).toString('hex')}\n`;
  const args = ['commit-tree', ...(origin.signsCommits ? ['-S'] : []), ...(parent ? ['-p', parent] : []), tree];
  const outcome = await tryGitAsAuthor(origin.repository.topLevel, args, { input });
  if (outcome.status !== 0) throw failure('commit-tree', outcome);
  return outcome.stdout.trimEnd();
}
