import { closeSync, constants, mkdirSync, openSync, realpathSync, writeSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { statIfPresent } from '@yurtle-kanban/store';

/** Appends a line. A log hook needs no trust, so it may not leave the project, by a link either, or touch git's files. */
export function appendLog(root: string, path: string, line: string): void {
  const target = followLinks(resolve(root, path));
  const inside = relative(root, target);
  if (isAbsolute(inside) || inside.split(sep).some((part) => part === '..' || /^(\.git[. ]*|git~1)$/i.test(part))) {
    throw new Error(`${path} is outside the project's files`);
  }
  mkdirSync(dirname(target), { recursive: true });
  // A link that leads nowhere yet was not followed above, and must not be followed now.
  const file = openSync(target, constants.O_WRONLY | constants.O_APPEND | constants.O_CREAT | constants.O_NOFOLLOW);
  try {
    writeSync(file, `${line}\n`);
  } finally {
    closeSync(file);
  }
}

function followLinks(path: string): string {
  return statIfPresent(path) ? realpathSync(path) : join(followLinks(dirname(path)), basename(path));
}
