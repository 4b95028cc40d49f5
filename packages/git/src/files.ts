import { copyFileSync, existsSync, mkdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { dirname } from 'node:path';

/** The result of a file operation, or undefined if the path does not exist. */
export function unlessMissing<T>(operation: () => T): T | undefined {
  try {
    return operation();
  } catch (error) {
    if (hasCode(error, 'ENOENT', 'ENOTDIR', 'EISDIR')) return undefined;
    throw error;
  }
}

export function readTextIfPresent(path: string): string | undefined {
  return unlessMissing(() => readFileSync(path, 'utf8'));
}

/** Makes a folder and its parents. Node's own `recursive` reports a read-only disk as a missing file. */
export function makeFolder(path: string): void {
  if (existsSync(path) || dirname(path) === path) return;
  makeFolder(dirname(path));
  try {
    mkdirSync(path);
  } catch (error) {
    if (!hasCode(error, 'EEXIST')) throw error;
  }
}

export function hasCode(error: unknown, ...codes: string[]): boolean {
  return codes.includes((error as NodeJS.ErrnoException).code ?? '');
}

/** Windows lets an ordinary user link folders only, so there a file is copied. */
export function link(target: string, path: string): void {
  if (process.platform === 'win32' && statSync(target, { throwIfNoEntry: false })?.isFile()) copyFileSync(target, path);
  else symlinkSync(target, path, 'junction');
}
