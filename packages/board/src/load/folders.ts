import type { BoardConfig, Theme } from '../config/model.ts';
import { BUILT_IN_PREFIXES, pluralOf } from '../items/types.ts';
import { isInside, nameOf } from '../paths.ts';
import type { Snapshot } from '../snapshot.ts';

interface FolderSettings {
  root: string;
  /** The folders that the config says to search. */
  searched: string[];
  scanPaths: string[];
  /** `paths.features` and the like, by plural. */
  byPlural: Map<string, string>;
}

/** Where each type is written: the first fitting folder that is searched, else one of its own under the root. */
export function typeFolders(
  theme: Theme,
  { root, searched, scanPaths, byPlural }: FolderSettings,
): Record<string, string> {
  const types = new Set([...Object.keys(theme.types), ...BUILT_IN_PREFIXES.keys()]);
  const folderFor = (type: string): string => {
    const plural = pluralOf(type);
    const themed = theme.types[type]?.folder;
    const named = scanPaths.find((path) => path.split('/').some((part) => [type, plural].includes(part.toLowerCase())));
    const fitting = [themed, byPlural.get(plural), named].find(
      (folder) => folder && searched.some((path) => isInside(path, folder)),
    );
    return fitting ?? `${root}${themed ? nameOf(themed.slice(0, -1)) : plural}/`;
  };
  return Object.fromEntries([...types].map((type) => [type, folderFor(type)]));
}

/** The folders in order, without those that an earlier one holds. */
export function withoutNested(folders: readonly string[]): string[] {
  return folders.filter((folder, index) => !folders.slice(0, index).some((earlier) => isInside(earlier, folder)));
}

/** A folder as the project spells it. An accented letter is one character on most systems, and two on some. */
export function asStored(folder: string, project: Snapshot): string {
  return folder.split(/(?<=\/)/).reduce((parent, name) => {
    const names = name.normalize('NFC') === name.normalize('NFD') ? [] : project.list(parent);
    const stored = names.includes(name) ? name : names.find((other) => other.normalize() === name.normalize());
    return parent + (stored ?? name);
  }, '');
}

/** The board with the capitals that its folders really have. */
export function withStoredCase(board: BoardConfig, project: Snapshot): BoardConfig {
  const written = [...new Set([...board.workPaths, ...Object.values(board.typeFolders)])];
  const stored = project.spell?.(written) ?? written;
  const spelt = (folder: string): string => stored[written.indexOf(folder)] ?? folder;
  return {
    ...board,
    workPaths: withoutNested(board.workPaths.map(spelt)),
    typeFolders: Object.fromEntries(Object.entries(board.typeFolders).map(([type, folder]) => [type, spelt(folder)])),
  };
}
