import { homedir } from 'node:os';
import { join } from 'node:path';

export function userCacheFolder(env: Readonly<Record<string, string | undefined>>): string {
  return join(env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'yurtle-kanban');
}

/** A short file name for a path (FNV-1a), made without node:crypto, which is slow to load. */
export function fileNameFor(path: string): string {
  let hash = 0xcbf29ce484222325n;
  for (const byte of Buffer.from(path)) hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  return hash.toString(36);
}
