import { randomBytes } from 'node:crypto';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { GitError } from './errors.ts';
import { tryGitAsAuthor } from './identity.ts';
import { WRITE_ID } from './landed.ts';
import { hasHook, type Origin } from './origin.ts';
import { failure, git, tryGit } from './run.ts';

export interface Draft {
  /** New contents by path from the top level; null deletes the file. With no files there is nothing to push. */
  files: ReadonlyMap<string, Uint8Array | null>;
  message: string;
  /** For a branch that holds none of the code that the user's pre-commit hook expects. */
  skipPreCommit?: boolean;
  /** Letters, digits and dashes by which `findWrite` knows the commit later. By default a random one. */
  writeId?: string;
}

/**
 * The first three describe the user's own index, and would make a temporary one partial or tie it to theirs.
 * The others keep each file's mode, and accept contents that come from a commit rather than from a checkout.
 */
const SETTINGS_OFF = ['sparseCheckout', 'splitIndex', 'fsmonitor', 'fileMode', 'safecrlf'];

/** Builds a commit on `parent` in a temporary index. No ref, index or file of the user's changes. */
export async function buildCommit(origin: Origin, parent: string | undefined, draft: Draft): Promise<string> {
  const scratch = mkdtempSync(join(tmpdir(), 'yurtle-kanban-'));
  try {
    const index = { GIT_INDEX_FILE: join(scratch, 'index') };
    // A working tree of the changed files alone, so that git adds them by the repository's attributes.
    const workTree = join(scratch, 'files');
    const env = { ...index, GIT_DIR: origin.repository.gitDir, GIT_WORK_TREE: workTree };
    const settings = SETTINGS_OFF.flatMap((key) => ['-c', `core.${key}=false`]);
    const inScratch = (args: string[], input?: string): Promise<string> =>
      git(workTree, [...settings, ...args], { env, input });

    mkdirSync(workTree);
    if (parent) await inScratch(['read-tree', parent]);
    await inScratch(['update-index', '--add', '--remove', '-z', '--stdin'], writeFiles(workTree, draft.files));
    // The tree is written before the hook runs: whatever a hook stages from the working tree must not be published.
    const tree = await inScratch(['write-tree', '--missing-ok']);
    if (!draft.skipPreCommit && hasHook(origin, 'pre-commit')) await runPreCommit(origin, index);
    return await commitTree(origin, tree, parent, draft);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** Returns the paths, as input for git. */
function writeFiles(workTree: string, files: Draft['files']): string {
  for (const [path, bytes] of files) {
    if (path.split(/[\\/]/).some((part) => /^(\.\.|\.git)$/i.test(part))) {
      throw new GitError('failed', `A commit cannot hold the path ${path}`);
    }
    if (!bytes) continue;
    mkdirSync(dirname(join(workTree, path)), { recursive: true });
    writeFileSync(join(workTree, path), bytes);
  }
  return Array.from(files.keys(), (path) => `${path}\0`).join('');
}

async function runPreCommit({ repository }: Origin, env: Record<string, string>): Promise<void> {
  const outcome = await tryGit(repository.topLevel, ['hook', 'run', '--ignore-missing', 'pre-commit'], { env });
  if (outcome.status === 0) return;
  throw new GitError('hook_refused', `The pre-commit hook refused the commit.\n${outcome.stderr}`.trim());
}

async function commitTree(origin: Origin, tree: string, parent: string | undefined, draft: Draft): Promise<string> {
  // Two clones that make one change as one user in one second would build the same commit, and each would find
  // "its" commit on origin. The trailer tells them apart.
  const input = `${draft.message.trimEnd()}\n\n${WRITE_ID}: ${draft.writeId ?? randomBytes(6).toString('hex')}\n`;
  const args = ['commit-tree', ...(origin.signsCommits ? ['-S'] : []), ...(parent ? ['-p', parent] : []), tree];
  const outcome = await tryGitAsAuthor(origin.repository.topLevel, args, { input });
  if (outcome.status !== 0) throw failure('commit-tree', outcome);
  return outcome.stdout.trimEnd();
}
