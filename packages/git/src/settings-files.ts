import { join, resolve } from 'node:path';
import type { Repository } from './repository.ts';

/** The user's and the repository's settings files, present or not. Undefined if the environment gives settings too. */
export function settingsFiles({ topLevel, gitDir, commonDir }: Repository): string[] | undefined {
  const { HOME, XDG_CONFIG_HOME, GIT_CONFIG, GIT_CONFIG_COUNT, GIT_CONFIG_GLOBAL, GIT_CONFIG_PARAMETERS } = process.env;
  if (!HOME || GIT_CONFIG || GIT_CONFIG_COUNT || GIT_CONFIG_PARAMETERS) return undefined;
  const usual = [join(XDG_CONFIG_HOME || join(HOME, '.config'), 'git/config'), join(HOME, '.gitconfig')];
  const users = (GIT_CONFIG_GLOBAL === undefined ? usual : [GIT_CONFIG_GLOBAL]).map((file) => resolve(topLevel, file));
  return [...users, join(commonDir, 'config'), join(gitDir, 'config.worktree')];
}
