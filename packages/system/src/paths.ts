import { realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { hasCode, unlessMissing } from './failures.ts';
import { isMac } from './platform.ts';

/**
 * The one spelling of a place, so that paths can be compared: absolute, and as far as it exists, without links or
 * short names such as `RUNNER~1`, and in the case that the disk has.
 */
export function realPath(path: string): string {
  const absolute = resolve(path);
  const real = unlessMissing(() => existingRealPath(absolute));
  if (real !== undefined || dirname(absolute) === absolute) return asGitSpells(real ?? absolute);
  return join(realPath(dirname(absolute)), asGitSpells(basename(absolute)));
}

/** macOS may list `é` as `e` and an accent, where git has one character. It opens the file by either. */
export function asGitSpells(name: string): string {
  return isMac() ? name.normalize() : name;
}

function existingRealPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch (error) {
    // Windows cannot name a file on some RAM disks and virtual drives.
    if (hasCode(error, 'EISDIR', 'UNKNOWN')) return realpathSync(path);
    throw error;
  }
}
