import { accessSync, constants } from 'node:fs';
import { join, resolve } from 'node:path';
import { hasCode } from '@yurtle-kanban/system';
import { privateRef } from './background-fetch.ts';
import { GitError } from './errors.ts';
import { trackingRef } from './refs.ts';
import { chooseRemote, remotesAmong } from './remotes.ts';
import type { Repository } from './repository.ts';
import { tryGit } from './run.ts';
import { NO_HOOKS } from './syntax.ts';

/** A repository and the remote that it shares through, with the settings that a push to it depends on. */
export interface Origin {
  repository: Repository;
  /** The remote's name. */
  remote: string;
  signsCommits: boolean;
  hooksFolder: string;
  /** Set by `withoutHooks`. */
  skipsHooks?: boolean;
  /** For work in the background. It moves `privateRef`, and leaves the tracking ref to the user's own commands. */
  isUnasked?: boolean;
}

/**
 * Takes the wanted remote, else `origin`, else the only one. Undefined for a clone that has none.
 * It never guesses among several, since two clones that guess differently would both win a race.
 */
export async function findOrigin(repository: Repository, wanted?: string | null): Promise<Origin | undefined> {
  const keys = '^(remote\\..+\\.url|commit\\.gpgsign|core\\.hookspath)$';
  const { stdout } = await tryGit(repository.topLevel, ['config', '-z', '--get-regexp', keys]);
  // A key with no value means true.
  const entries = stdout.split('\0').map((entry) => entry.split('\n'));
  const settings = new Map(entries.map(([key = '', value]) => [key, value ?? 'true']));
  const names = remotesAmong(settings.keys());
  const remote = chooseRemote(names, wanted);
  if (remote === undefined && wanted) throw new GitError('no_remote', `This clone has no remote named ${wanted}`);
  if (remote === undefined && names.length > 1) {
    throw new GitError('no_remote', `This clone has several remotes, and none is named origin: ${names.join(', ')}`);
  }
  if (remote === undefined) return undefined;
  return {
    repository,
    remote,
    signsCommits: /^(true|yes|on|1)$/i.test(settings.get('commit.gpgsign') ?? ''),
    hooksFolder: settings.has('core.hookspath') ? await movedHooks(repository) : join(repository.commonDir, 'hooks'),
  };
}

/** The same remote, for a branch that holds no code: its commits and pushes run none of the clone's hooks. */
export function withoutHooks(origin: Origin): Origin {
  return { ...origin, skipsHooks: true };
}

/** Where the remote's branch is noted after a fetch or a push. */
export function refFor({ remote, isUnasked }: Origin, branch: string): string {
  return isUnasked ? privateRef(remote, branch) : trackingRef(remote, branch);
}

export function hasHook(origin: Origin, name: string): boolean {
  if (origin.skipsHooks) return false;
  try {
    accessSync(join(origin.hooksFolder, name), constants.X_OK);
    return true;
  } catch (error) {
    if (hasCode(error, 'ENOENT', 'ENOTDIR', 'EACCES')) return false;
    throw error;
  }
}

/** What goes before a git command, so that it runs no hook where none is wanted. */
export function hookSettings(origin: Origin): string[] {
  return origin.skipsHooks ? [...NO_HOOKS] : [];
}

async function movedHooks({ topLevel }: Repository): Promise<string> {
  return resolve(topLevel, (await tryGit(topLevel, ['rev-parse', '--git-path', 'hooks'])).stdout.trimEnd());
}
