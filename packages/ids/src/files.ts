export const ALLOCATIONS_FILE = '.kanban/_ID_ALLOCATIONS.json';
export const REMOVED_FOLDER = '.kanban/removed/';

/** A project's files at one moment, on disk or in a commit. Paths are from the project's root. */
export interface Files {
  read(path: string): Uint8Array | undefined;
  /** The names directly inside a folder. */
  list(folder: string): string[];
}
