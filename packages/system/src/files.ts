import {
  constants,
  copyFileSync,
  lstatSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { patiently, unlessMissing } from './failures.ts';
import { isWindows } from './platform.ts';

export function readTextIfPresent(path: string): string | undefined {
  return unlessMissing(() => patiently(() => readFileSync(path, 'utf8')));
}

export function renameOver(from: string, to: string): void {
  patiently(() => renameSync(from, to));
}

/** Readers see the old content or the new, and a failure leaves the old. */
export function replaceFile(
  path: string,
  content: string | Uint8Array,
  { patienceMs, ...options }: { mode?: number; flush?: boolean; patienceMs?: number } = {},
): void {
  const draft = `${path}.${process.pid}.tmp`;
  try {
    writeFileSync(draft, content, options);
    patiently(() => renameSync(draft, path), patienceMs);
  } catch (error) {
    discard(draft);
    throw error;
  }
}

/** Removes a file, if it is there. */
export function remove(path: string, { recursive = false }: { recursive?: boolean } = {}): void {
  patiently(() => rmSync(path, { force: true, recursive }));
}

/** Removes a scratch file or folder. One that stays in use is left, since the work that it served is done. */
export function discard(path: string): void {
  try {
    patiently(() => rmSync(path, { force: true, recursive: true }), 500);
  } catch (error) {
    if (!(error as NodeJS.ErrnoException).syscall) throw error;
  }
}

/** Windows lets an ordinary user link folders only, so there a file is copied. */
export function link(target: string, path: string): void {
  if (isWindows() && statSync(target, { throwIfNoEntry: false })?.isFile()) copyFileSync(target, path);
  else symlinkSync(target, path, 'junction');
}

/** Makes the file if need be, and refuses a symbolic link. */
export function openForAppending(path: string): number {
  // Windows has no O_NOFOLLOW.
  if (isWindows() && lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) {
    throw Object.assign(new Error(`ELOOP: ${path} is a symbolic link`), { code: 'ELOOP', syscall: 'open', path });
  }
  const { O_WRONLY, O_APPEND, O_CREAT, O_NOFOLLOW } = constants;
  return patiently(() => openSync(path, O_WRONLY | O_APPEND | O_CREAT | (isWindows() ? 0 : O_NOFOLLOW)));
}
