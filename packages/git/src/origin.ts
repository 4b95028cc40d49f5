import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Repository } from './repository.ts';
import { tryGit } from './run.ts';

/** A repository that has a remote named origin, with the settings that a push to it depends on. */
export interface Origin {
  repository: Repository;
  signsCommits: boolean;
  hooksFolder: string;
}

export async function findOrigin(repository: Repository): Promise<Origin | undefined> {
  const keys = '^(remote\\.origin\\.url|commit\\.gpgsign|core\\.hookspath)$';
  const { stdout } = await tryGit(repository.topLevel, ['config', '-z', '--get-regexp', keys]);
  // A key with no value means true.
  const entries = stdout.split('\0').map((entry) => entry.split('\n'));
  const settings = new Map(entries.map(([key, value]) => [key, value ?? 'true']));
  if (!settings.has('remote.origin.url')) return undefined;
  return {
    repository,
    signsCommits: /^(true|yes|on|1)$/i.test(settings.get('commit.gpgsign') ?? ''),
    hooksFolder: settings.has('core.hookspath') ? await movedHooks(repository) : join(repository.commonDir, 'hooks'),
  };
}

export function hasHook(origin: Origin, name: string): boolean {
  return existsSync(join(origin.hooksFolder, name));
}

async function movedHooks({ topLevel }: Repository): Promise<string> {
  return resolve(topLevel, (await tryGit(topLevel, ['rev-parse', '--git-path', 'hooks'])).stdout.trimEnd());
}
