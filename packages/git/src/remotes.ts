import { join } from 'node:path';
import { readTextIfPresent } from '@yurtle-kanban/system';
import { query } from './query.ts';
import type { Repository } from './repository.ts';

/** The remote to share through: the wanted one, else `origin`, else the only one. Undefined if there is no such. */
export function chooseRemote(names: readonly string[], wanted?: string | null): string | undefined {
  if (wanted) return names.includes(wanted) ? wanted : undefined;
  return names.includes('origin') ? 'origin' : names.length === 1 ? names[0] : undefined;
}

/** As `chooseRemote`, among this clone's remotes. Usually starts no process. */
export function remoteName(repository: Repository, wanted?: string | null): string | undefined {
  const text = settingsText(repository);
  const sections = text.matchAll(/^\s*\[remote "([^"\n]+)"\](?:(?!^\s*\[)[\s\S])*?^\s*url\s*=/gim);
  const names = [...new Set(Array.from(sections, ([, name = '']) => name))];
  if (names.includes(wanted || 'origin') || !/^\s*\[include/im.test(text)) return chooseRemote(names, wanted);
  const keys = query(repository, ['config', '--name-only', '--get-regexp', '^remote\\..+\\.url$']);
  return chooseRemote(remotesAmong(keys.toString().split('\n')), wanted);
}

/** The address of the remote to share through, as it is configured. */
export function remoteAddress(repository: Repository, wanted?: string | null): string | undefined {
  const name = remoteName(repository, wanted);
  return (
    name &&
    query(repository, ['config', '--get', `remote.${name}.url`])
      .toString()
      .trim()
  );
}

/** The remotes that have an address, from the keys of git's settings. */
export function remotesAmong(keys: Iterable<string>): string[] {
  return [...new Set([...keys].flatMap((key) => /^remote\.(.+)\.url$/.exec(key)?.[1] ?? []))];
}

/** The clone's own settings, unparsed, for questions that are not worth a process. */
export function settingsText({ commonDir }: Repository): string {
  return readTextIfPresent(join(commonDir, 'config')) ?? '';
}
