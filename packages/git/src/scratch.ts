import { mkdirSync, mkdtempSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { discard } from '@yurtle-kanban/system';

/** A new folder in `parent`. Those there that are older than `abandonedMs` were left by killed processes, and go. */
export function makeScratchFolder(parent: string, prefix: string, abandonedMs: number): string {
  mkdirSync(parent, { recursive: true });
  for (const path of readdirSync(parent).map((name) => join(parent, name))) {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats && Date.now() - stats.mtimeMs > abandonedMs) discard(path);
  }
  return mkdtempSync(join(parent, prefix));
}
