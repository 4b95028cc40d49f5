import { mkdirSync, mkdtempSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

/** Contents by relative path. */
export type Files = Record<string, string | Uint8Array>;

const { TEST_SCRATCH, TEST_SCRATCH_ON_DISK, TEST_ON_DISK } = process.env;
const parent = (TEST_ON_DISK ? TEST_SCRATCH_ON_DISK : TEST_SCRATCH) ?? tmpdir();

/** Holds everything that one test file makes, and is emptied after it. */
export const scratchRoot: string = realpathSync.native(mkdtempSync(join(parent, 'worker-')));

export function makeFolder(files: Files = {}): string {
  const folder = mkdtempSync(join(scratchRoot, 'dir-'));
  writeFiles(folder, files);
  return folder;
}

export function writeFiles(folder: string, files: Files): void {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

export function readText(folder: string, path: string): string {
  return readFileSync(join(folder, path), 'utf8');
}
