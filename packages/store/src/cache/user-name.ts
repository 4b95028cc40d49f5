import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { settingsFiles } from '@yurtle-kanban/git/locate';
import type { Project } from '../project.ts';
import { statIfPresent } from '../sources/folder.ts';
import { ignoringSystemErrors, readCachedJson, writeCachedJson } from './cache-file.ts';
import { settledStamp } from './stamp.ts';

/** Git's `user.name`. Asking git is a tenth of a read's time, so the answer is kept while its settings files stay. */
export async function gitUserName({ root, repository, cacheFolder }: Project): Promise<string | undefined> {
  const files = (repository && settingsFiles(repository)) ?? [];
  const state = ignoringSystemErrors(() => stateOf(files));
  const cacheFile = join(cacheFolder, 'user-name');
  const known = readCachedJson<{ state: string; name: string }>(cacheFile);
  if (known && known.state === state) return known.name;

  const name = await (await import('@yurtle-kanban/git/identity')).userName(root);
  if (name && state && ignoringSystemErrors(() => comesFrom(files, name))) writeCachedJson(cacheFile, { state, name });
  return name;
}

/** Stamps, since the files may hold credentials. Undefined while one of them cannot be trusted. */
function stateOf(files: readonly string[]): string | undefined {
  const now = Date.now();
  const stamps = files.map((file) => {
    const stats = statIfPresent(file);
    return stats?.isFile() ? settledStamp(stats, now) : null;
  });
  return stamps.includes(undefined) ? undefined : JSON.stringify([files, stamps]);
}

/** False where another file may have a say: an included one, or the system's. */
function comesFrom(files: readonly string[], name: string): boolean {
  const text = files.flatMap((file) => (statIfPresent(file)?.isFile() ? readFileSync(file, 'utf8') : [])).join('\n');
  return text.includes(name) && !/\[\s*include/i.test(text);
}
