import { posix } from 'node:path';
import { GitError } from './errors.ts';
import { authorEnvironment, tryGitAsAuthor } from './identity.ts';
import { type CommitMessage, secondMessage } from './message.ts';
import { readRef } from './refs.ts';
import { pathInRepository, type Repository } from './repository.ts';
import { failure, git, type Outcome, tryGit } from './run.ts';
import { nameList, namesIn } from './syntax.ts';

/** Git matches every file against every path, so from this many on it is given folders where that is safe. */
const MANY_PATHS = 500;

/**
 * Commits these paths as they are in the working tree, and nothing else that is staged. The user's hooks run.
 * Paths that git ignores, or that lie outside the repository, are left out. Returns null if nothing changed.
 */
export async function commitPaths(
  repository: Repository,
  absolutePaths: string[],
  message: string | CommitMessage,
): Promise<string | null> {
  const wording = typeof message === 'string' ? { message } : message;
  return commitWith(repository, absolutePaths, wording).catch((error: Error) => {
    const second = secondMessage(wording, error.message);
    if (second === undefined) throw error;
    return commitWith(repository, absolutePaths, { ...wording, message: second });
  });
}

async function commitWith(
  repository: Repository,
  absolutePaths: string[],
  message: CommitMessage,
): Promise<string | null> {
  const { topLevel } = repository;
  const paths = absolutePaths.flatMap((path) => pathInRepository(repository, path) ?? []);
  if (paths.length === 0) return null;

  // Most commits change tracked files only, and that takes one process.
  let outcome = paths.length < MANY_PATHS ? await commitOnly(topLevel, paths, message) : undefined;
  if (!outcome || (outcome.status === 1 && outcome.stderr.includes('did not match any file(s) known to git'))) {
    outcome = await commitWithNewFiles(topLevel, paths, message);
  }
  if (outcome === undefined) return null;
  if (outcome.status === 0) {
    await stageAsCommitted(topLevel);
    return readRef(repository, 'HEAD') ?? null;
  }
  if (outcome.status !== 1) throw failure('commit', outcome);
  // Hooks write to stderr only, so anything on stdout is git's report that there is nothing to commit.
  if (outcome.stdout !== '') return null;
  throw new GitError('hook_refused', `A git hook refused the commit.\n${outcome.stderr}`.trim());
}

/** In a commit of chosen paths, what a hook stages reaches the commit but not the user's index. */
async function stageAsCommitted(topLevel: string): Promise<void> {
  const names = async (...args: string[]): Promise<string[]> =>
    namesIn(await git(topLevel, [...args, '--name-only', '-z', 'HEAD', '--']));
  const staged = new Set(await names('diff-index', '--cached'));
  if (staged.size === 0) return;
  const stale = (await names('diff-tree', '-r', '--root', '--no-commit-id')).filter((path) => staged.has(path));
  if (stale.length === 0) return;
  const input = literalPaths(stale);
  await git(topLevel, ['reset', '--quiet', '--pathspec-from-file=-', '--pathspec-file-nul'], { input });
}

async function commitWithNewFiles(
  topLevel: string,
  paths: string[],
  message: CommitMessage,
): Promise<Outcome | undefined> {
  const list = async (...flags: string[]): Promise<string[]> => {
    const listed = new Set((await tryGit(topLevel, ['ls-files', '-z', ...flags])).stdout.split('\0'));
    return paths.filter((path) => listed.has(path));
  };
  const [added, staged, committed] = await Promise.all([
    list('--others', '--exclude-standard'),
    list('--cached'),
    list('--with-tree=HEAD'),
  ]);
  const known = [...new Set([...added, ...staged, ...committed])];
  if (known.length === 0) return undefined;

  const input = nameList(added);
  await git(topLevel, ['update-index', '--add', '-z', '--stdin'], { input });
  const outcome = await commitOnly(
    topLevel,
    known.length < MANY_PATHS ? known : await asFolders(topLevel, known),
    message,
  );
  if (outcome.status !== 0) await git(topLevel, ['update-index', '--force-remove', '-z', '--stdin'], { input });
  return outcome;
}

/** Puts a folder in the place of its files, unless someone else has changed a tracked file below it. */
async function asFolders(topLevel: string, paths: string[]): Promise<string[]> {
  const own = new Set(paths);
  const status = await git(topLevel, ['status', '--porcelain', '-z', '--untracked-files=no', '--no-renames']);
  const shared = new Set(['.']);
  for (const path of status.split('\0').map((entry) => entry.slice(3))) {
    if (own.has(path)) continue;
    for (let folder = posix.dirname(path); !shared.has(folder); folder = posix.dirname(folder)) shared.add(folder);
  }
  return [...new Set(paths.map((path) => (shared.has(posix.dirname(path)) ? path : posix.dirname(path))))];
}

function commitOnly(topLevel: string, paths: string[], { message, author }: CommitMessage): Promise<Outcome> {
  const flags = ['--quiet', '--only', '--cleanup=whitespace', '--pathspec-from-file=-', '--pathspec-file-nul'];
  const input = literalPaths(paths);
  return tryGitAsAuthor(topLevel, ['-c', 'maintenance.auto=false', 'commit', ...flags, '-m', message], {
    input,
    env: authorEnvironment(author),
  });
}

function literalPaths(paths: readonly string[]): string {
  return nameList(paths.map((path) => `:(literal)${path}`));
}
