import { isWindows } from './platform.ts';

const PATIENCE_MS = 5_000;

export function hasCode(error: unknown, ...codes: string[]): boolean {
  return codes.includes((error as NodeJS.ErrnoException).code ?? '');
}

/** The result of a file operation, or undefined if the path does not exist. */
export function unlessMissing<Result>(operation: () => Result): Result | undefined {
  try {
    return operation();
  } catch (error) {
    if (hasCode(error, 'ENOENT', 'ENOTDIR', 'EISDIR')) return undefined;
    throw error;
  }
}

/**
 * Repeats a file operation while Windows says that the file is in use. There a reader, a virus scanner or an indexer
 * blocks a rename or a removal, and a file that is being removed blocks a read.
 */
export function patiently<Result>(operation: () => Result, patienceMs: number = PATIENCE_MS): Result {
  for (let waited = 0, pause = 2; ; waited += pause, pause = Math.min(pause * 2, 100)) {
    try {
      return operation();
    } catch (error) {
      if (!isWindows() || !hasCode(error, 'EPERM', 'EACCES', 'EBUSY', 'ENOTEMPTY') || waited >= patienceMs) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
}
