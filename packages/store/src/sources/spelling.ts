import { isOutsideRoot } from '@yurtle-kanban/board';

/**
 * Each folder as it is spelt where it exists. On macOS and Windows `Tasks/` and `tasks/` are one folder, so git may have
 * either, and a second spelling beside it would hide items and break those checkouts.
 */
export function spellFolders(
  folders: readonly string[],
  foldersIn: (parent: string) => string[],
  exists: (folder: string) => boolean = () => false,
): string[] {
  const listings = new Map<string, string[]>();
  const step = (parent: string, name: string): string => {
    if (!listings.has(parent)) listings.set(parent, foldersIn(parent));
    const names = listings.get(parent) ?? [];
    const twin = names.includes(name) ? name : names.find((other) => other.toLowerCase() === name.toLowerCase());
    return parent + (twin ?? name);
  };

  return folders.map((folder) =>
    isOutsideRoot(folder) || exists(folder) ? folder : folder.split(/(?<=\/)/).reduce(step, ''),
  );
}
