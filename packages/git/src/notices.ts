// A notice is a line of text under a ref of the remote that is no branch. Each new one replaces the last, and has no history.

import { join } from 'node:path';
import { discard } from '@yurtle-kanban/system';
import { GitError } from './errors.ts';
import { tryGitAsAuthor } from './identity.ts';
import type { Origin } from './origin.ts';
import { isForbidden } from './push.ts';
import { isServerFault, SILENCE_MS, unreachable } from './remote-faults.ts';
import { ownFolderOf } from './repository.ts';
import { failure, git, type Outcome, type RunOptions, tryGit } from './run.ts';
import { makeScratchFolder } from './scratch.ts';
import { NO_HOOKS } from './syntax.ts';

const LEFT_BEHIND_MS = 3_600_000;
const LOST_RACE = /stale info|cannot lock ref|failed to (lock|update ref)|incorrect old value|but expected/;

export interface Notices {
  /** The texts, by the last part of their refs' names. */
  texts: ReadonlyMap<string, string>;
  /** Null removes one. False if one of them has changed since it was fetched. Throws `declined` if the remote refuses. */
  post(texts: ReadonlyMap<string, string | null>): Promise<boolean>;
}

/**
 * Fetches the notices under `prefix`. It uses the clone's settings but a repository of its own, which it then deletes:
 * replaced commits would otherwise pile up in the clone as loose objects.
 */
export async function withNotices<Result>(
  origin: Origin,
  prefix: string,
  work: (notices: Notices) => Promise<Result>,
  silenceMs: number = SILENCE_MS,
): Promise<Result> {
  const { repository, remote } = origin;
  const { topLevel, commonDir } = repository;
  const scratch = makeScratchFolder(join(ownFolderOf(repository), 'notices'), 'fetch-', LEFT_BEHIND_MS);
  const own = [`--git-dir=${scratch}`, '-c', `include.path=${join(commonDir, 'config')}`, ...NO_HOOKS];
  // An editor sets GIT_ASKPASS, which would open a dialogue.
  const patience: RunOptions = { silenceMs, env: { GIT_ASKPASS: '' } };
  const ask = (...args: string[]): Promise<Outcome> => tryGit(topLevel, [...own, ...args], patience);

  const commitOf = async (text: string): Promise<string> => {
    const tree = await git(topLevel, [...own, 'mktree']);
    const made = await tryGitAsAuthor(topLevel, [...own, 'commit-tree', '--no-gpg-sign', tree], { input: text });
    if (made.status !== 0) throw failure('commit-tree', made);
    return made.stdout.trim();
  };

  try {
    const format = await git(topLevel, ['rev-parse', '--show-object-format']);
    await git(topLevel, ['init', '--quiet', '--bare', '--template=', `--object-format=${format}`, scratch]);
    const flags = ['--progress', '--no-tags', '--no-filter', '--no-auto-gc', '--no-recurse-submodules', '--refmap='];
    const fetched = await ask('fetch', ...flags, '--', remote, `+${prefix}*:${prefix}*`);
    if (fetched.status !== 0) throw unreachable(remote, fetched);
    const listed = await git(topLevel, [
      ...own,
      'for-each-ref',
      '--format=%(objectname) %(refname) %(subject)',
      prefix,
    ]);
    const rows = Array.from(listed.matchAll(/^(\S+) (\S+) (.*)$/gm), ([, commit, ref = '', text = '']) => ({
      key: ref.slice(prefix.length),
      commit,
      text,
    }));
    const post: Notices['post'] = async (texts) => {
      const [expectations, refspecs]: [string[], string[]] = [[], []];
      for (const [key, text] of texts) {
        const old = rows.find((row) => row.key === key)?.commit;
        if (text === null && !old) continue;
        expectations.push(`--force-with-lease=${prefix}${key}:${old ?? ''}`);
        refspecs.push(`${text === null ? '' : await commitOf(text)}:${prefix}${key}`);
      }
      if (refspecs.length === 0) return true;
      return wasTaken(
        remote,
        await ask(
          'push',
          '--porcelain',
          '--no-follow-tags',
          '--recurse-submodules=no',
          ...expectations,
          '--',
          remote,
          ...refspecs,
        ),
      );
    };
    return await work({ texts: new Map(rows.map(({ key, text }) => [key, text])), post });
  } finally {
    discard(scratch);
  }
}

function wasTaken(remote: string, outcome: Outcome): boolean {
  if (outcome.status === 0) return true;
  const reason = /^!\t\S+\t\[.*?\] \((.*)\)$/m.exec(outcome.stdout)?.[1];
  if (reason && LOST_RACE.test(reason)) return false;
  if (reason ? isServerFault(outcome.stderr) : !isForbidden(outcome)) throw unreachable(remote, outcome);
  throw new GitError('declined', reason ?? 'no right to push');
}
