import { readFileSync } from 'node:fs';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { isObject } from '@yurtle-kanban/board';
import { statIfPresent } from '@yurtle-kanban/store';
import { realPath } from '@yurtle-kanban/system';
import type { Location } from './model.ts';

const PACKAGE_NAME = /^(?:@[\w~-][\w.~-]*\/)?[\w~-][\w.~-]*$/;
const CONDITIONS = ['.', 'node', 'import', 'default'];

export function isLocal(source: string): boolean {
  return isAbsolute(source) || !PACKAGE_NAME.test(source) || /\.[cm][jt]s$/.test(source);
}

/** A path is one from the project's root. A package is the project's, or else one that is installed beside us. */
export function locate(source: string, root: string): Location | undefined {
  const path = isLocal(source)
    ? resolve(root, source)
    : (packageFrom(root, source) ?? packageFrom(import.meta.dirname, source));
  const stats = path === undefined ? undefined : statIfPresent(path);
  if (!path || !stats) return undefined;
  const real = realPath(path);
  if (!stats.isDirectory()) return { entry: real, folder: dirname(real), ownsFolder: false };
  const entry = entriesIn(real).find((file) => statIfPresent(file)?.isFile());
  return entry === undefined ? undefined : { entry, folder: real, ownsFolder: true };
}

export function packageFrom(folder: string, name: string): string | undefined {
  const path = join(folder, 'node_modules', name);
  if (statIfPresent(path)) return path;
  return dirname(folder) === folder ? undefined : packageFrom(dirname(folder), name);
}

function entriesIn(folder: string): string[] {
  const file = join(folder, 'package.json');
  const { exports, main } = (statIfPresent(file) && JSON.parse(readFileSync(file, 'utf8').trimStart())) || {};
  const named = [exportedFile(exports), ...(typeof main === 'string' ? [main, `${main}.js`, `${main}/index.js`] : [])];
  return [...named, 'index.mjs', 'index.js'].flatMap((name) => (name ? join(folder, name) : []));
}

function exportedFile(exports: unknown): string | undefined {
  if (typeof exports === 'string') return exports;
  const choices = isObject(exports)
    ? Object.entries(exports).flatMap(([key, value]) => (CONDITIONS.includes(key) ? value : []))
    : exports;
  return Array.isArray(choices) ? choices.map(exportedFile).find(Boolean) : undefined;
}
