import { titleCase } from '../items/types.ts';
import { isInside } from '../paths.ts';
import { unknownChoice } from '../suggest.ts';
import type { BoardConfig, Config } from './model.ts';

/** The board of that name, or the default board without one. */
export function boardNamed(config: Config, name?: string): BoardConfig {
  const wanted = name ?? config.defaultBoard;
  if (wanted === null) return config.boards[0];
  const board = config.boards.find((each) => each.name === wanted);
  if (board) return board;
  throw unknownChoice(
    'board',
    wanted,
    config.boards.map((each) => each.name),
    'not_found',
  );
}

/** The board whose folder holds a path most closely. */
export function boardHolding(config: Config, path: string): BoardConfig | undefined {
  let holder: BoardConfig | undefined;
  let depth = -1;
  for (const board of config.boards) {
    for (const folder of board.workPaths) {
      if (folder.length > depth && isInside(folder, path)) [holder, depth] = [board, folder.length];
    }
  }
  return holder;
}

/** The board for a new item: the default one if its theme has the type, else the first that has. */
export function boardForType(config: Config, type: string, name?: string): BoardConfig {
  const preferred = boardNamed(config, name);
  if (name !== undefined) return preferred;
  return [preferred, ...config.boards].find((board) => Object.hasOwn(board.theme.types, type)) ?? preferred;
}

/** Every folder that is searched for items, in scan order. */
export function workPathsOf(config: Config): string[] {
  return [...new Set(config.boards.flatMap((board) => board.workPaths))];
}

const UNSCANNED_FOLDERS = new Set(['.git', '.kanban', '.yurtle-kanban', '.claude', 'node_modules']);

/** Whether a folder of this name, met inside a work path, is searched. */
export function isScannedFolder(name: string): boolean {
  return !UNSCANNED_FOLDERS.has(name);
}

/** Editors and macOS leave hidden twins such as `.#a.md` and `._a.md`. */
export function isScannedName(name: string): boolean {
  return name.endsWith('.md') && !name.startsWith('.');
}

/** Whether a search of this work path finds a file at this path. */
export function isScannedWithin(workPath: string, path: string): boolean {
  if (!isInside(workPath, path)) return false;
  const parts = path.slice(workPath.length).split('/');
  return isScannedName(parts.pop() ?? '') && parts.every(isScannedFolder);
}

export function isScannedPath(config: Config, path: string): boolean {
  return workPathsOf(config).some((workPath) => isScannedWithin(workPath, path));
}

/** A sort key for the order of a scan: by work path, then by path. */
export function scanOrder(config: Config): (path: string) => [number, string] {
  const folders = workPathsOf(config);
  return (path) => [folders.findIndex((folder) => isInside(folder, path)), path];
}

/** `Software Board` for a single board, and `Research Board` for one named research. */
export function boardTitle({ name, theme }: BoardConfig): string {
  return `${titleCase(name === 'default' ? theme.name : name)} Board`;
}
