import type { Config, Snapshot } from '@yurtle-kanban/board';

/** Where a board is read from: the working tree or a commit. */
export interface Source {
  snapshot: Snapshot;
  /** The Markdown files under the config's work paths, in scan order. */
  scan(config: Config): FileEntry[] | Promise<FileEntry[]>;
}

export interface FileEntry {
  path: string;
  /** Its blob hash, if that is known without reading it. The loader fills it in otherwise. */
  hash: string | undefined;
  /** Why it cannot be read. */
  fault?: string;
}
