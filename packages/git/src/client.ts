import { gitCommand } from '@yurtle-kanban/system';
import { gitEnvironment } from './environment.ts';
import { GitError } from './errors.ts';
import type { Repository } from './repository.ts';

/** Runs a command on the code's branches, worktrees or log. simple-git is loaded by the first call. */
export async function runOnCode({ topLevel }: Repository, args: string[], input?: string): Promise<string> {
  const { simpleGit } = await import('simple-git');
  const [binary, allArgs] = gitCommand(args);
  const client = simpleGit({
    binary,
    baseDir: topLevel,
    // It drops every GIT_ variable that is not named here. The user's settings and hooks need theirs.
    allowEnvironment: Object.keys(gitEnvironment()),
    // The user's hooks would inherit the first ban, and they may well shorten an option. Git's path may hold any sign.
    unsafe: { allowAbbreviatedOptions: true, allowUnsafeCustomBinary: true },
    // By default it stops reading 50 ms after git ends, which on a busy machine cuts the output.
    completion: { onClose: true, onExit: false },
    input: () => input,
    // By default a failure without a word, as a hook's may be, counts as success.
    errors: (error, { exitCode }) => error ?? (exitCode === 0 ? undefined : Buffer.from(`exit status ${exitCode}`)),
  });
  try {
    return await client.raw(allArgs);
  } catch (error) {
    throw new GitError('failed', `git ${args[0]} failed: ${(error as Error).message.trim()}`);
  }
}
