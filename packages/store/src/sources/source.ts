import type { Config, FileFacts, Snapshot } from '@yurtle-kanban/board';
import type { Stamp } from '../cache/stamp.ts';

/** A place other than the working tree that a board is read from, such as a commit. */
export interface Source {
  snapshot: Snapshot;
  /** The Markdown files under the config's work paths, in scan order. */
  scan(config: Config): FileEntry[] | Promise<FileEntry[]>;
}

export interface FileEntry {
  path: string;
  /** Its blob hash and facts, if they are known without reading it. The loader fills them in otherwise. */
  hash: string | undefined;
  facts?: FileFacts | undefined;
  /** Its state on disk, once that can be trusted to change whenever its content does. */
  stamp?: Stamp | undefined;
  /** Why it cannot be read. */
  fault?: string;
}
