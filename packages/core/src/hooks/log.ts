import { closeSync, mkdirSync, writeSync } from 'node:fs';
import { dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import { openForAppending, realPath } from '@yurtle-kanban/system';

/** Appends a line. A log hook needs no trust, so it may not leave the project, by a link either, or touch git's files. */
export function appendLog(root: string, path: string, line: string): void {
  const target = realPath(resolve(root, path));
  const inside = relative(root, target);
  if (isAbsolute(inside) || inside.split(sep).some((part) => part === '..' || /^(\.git[. ]*|git~1)$/i.test(part))) {
    throw new Error(`${path} is outside the project's files`);
  }
  mkdirSync(dirname(target), { recursive: true });
  // A link that leads nowhere yet was not followed above, and must not be followed now.
  const file = openForAppending(target);
  try {
    writeSync(file, `${line}\n`);
  } finally {
    closeSync(file);
  }
}
