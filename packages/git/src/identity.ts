import { GitError } from './errors.ts';
import { type Outcome, type RunOptions, tryGit, tryGitPatiently } from './run.ts';

const NO_IDENTITY = /identity unknown|empty ident name|unable to auto-detect email|no (name|email) was given/;

/** Git's `user.name` as seen from this folder. Undefined if it is not set, or git is not installed. */
export async function userName(folder: string): Promise<string | undefined> {
  try {
    return (await tryGit(folder, ['config', '--get', 'user.name'])).stdout.trim() || undefined;
  } catch (error) {
    if (error instanceof GitError) return undefined;
    throw error;
  }
}

/** Names an author who has no account here. The address is one that no host can take for someone's own. */
export function authorOf(name: string): { name: string; email: string } {
  const plain = name.replace(/[<>\p{Cc}]/gu, ' ').trim();
  return {
    name: /[\p{L}\p{N}]/u.test(plain) ? plain : 'unknown',
    email: `${plain.replace(/[^\w.-]+/g, '-')}@yurtle-kanban.invalid`,
  };
}

export function authorEnvironment(author: string | undefined): Record<string, string> {
  if (author === undefined) return {};
  const { name, email } = authorOf(author);
  return { GIT_AUTHOR_NAME: name, GIT_AUTHOR_EMAIL: email };
}

/** Runs a command that makes a commit. Where git knows no author, as in a new container, it is given one. */
export async function tryGitAsAuthor(folder: string, args: string[], options: RunOptions = {}): Promise<Outcome> {
  const outcome = await tryGitPatiently(folder, args, options);
  if (outcome.status !== 128 || !NO_IDENTITY.test(outcome.stderr)) return outcome;
  const name = (await userName(folder)) ?? (process.env.USER || process.env.USERNAME || 'unknown');
  const email = 'unknown@localhost';
  const identity = {
    GIT_AUTHOR_NAME: name,
    GIT_AUTHOR_EMAIL: email,
    GIT_COMMITTER_NAME: name,
    GIT_COMMITTER_EMAIL: email,
  };
  return tryGitPatiently(folder, args, { ...options, env: { ...identity, ...options.env } });
}
