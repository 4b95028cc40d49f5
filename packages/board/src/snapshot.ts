/** A project's files at one moment: the working tree or a commit. Paths are relative to the root. */
export interface Snapshot {
  /** The file's bytes, or undefined when there is no such file. */
  read(path: string): Uint8Array | undefined;
  /** As `read`, in memory that the next call uses again. Undefined also where `read` is needed to tell. */
  peek?(path: string): Uint8Array | undefined;
  /** The sorted names directly inside a folder, those of folders ending in `/`. Empty when there is no such folder. */
  list(folder: string): string[];
  /** These folders as they are spelt here, where one exists only with other capitals. */
  spell?(folders: readonly string[]): string[];
  /** Says that these files are about to be read, for a source that is quicker in batches. */
  prefetch?(paths: readonly string[]): void;
}

/** Something wrong in a file that does not stop the board from being read. */
export interface Finding {
  type: string;
  message: string;
  file?: string;
  line?: number;
  [detail: string]: unknown;
}

export function describeFinding({ file, line, message }: Pick<Finding, 'file' | 'line' | 'message'>): string {
  return file ? `${file}${line ? `:${line}` : ''}: ${message}` : message;
}
