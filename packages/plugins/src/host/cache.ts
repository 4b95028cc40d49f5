import { createHash } from 'node:crypto';
import { join } from 'node:path';
import type { Project } from '@yurtle-kanban/store';
import { readCachedJson, removeCacheFile, writeCacheFile } from '@yurtle-kanban/store/cache';
import type { CacheService } from '../api/services.ts';
import { jsonOf } from './storage.ts';

export function cacheService(
  { cacheFolder }: Project,
  plugin: string,
  checked: (json: string) => string,
): CacheService {
  const fileOf = (key: string): string =>
    join(cacheFolder, 'plugin-data', plugin, createHash('sha256').update(key).digest('hex').slice(0, 32));
  return {
    get: async (key) => readCachedJson(fileOf(key)),
    async set(key, value) {
      if (value === undefined) removeCacheFile(fileOf(key));
      else writeCacheFile(fileOf(key), Buffer.from(checked(jsonOf(key, value))));
    },
  };
}
