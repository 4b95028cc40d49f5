// Vitest's global setup: one folder for all that a run makes, which is removed even if a worker dies.
import { accessSync, constants, mkdtempSync, realpathSync, rmSync, statfsSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const MEMORY = '/dev/shm';
const ROOM_NEEDED = 2 ** 31;

export function setup(): () => void {
  const onDisk = makeIn(tmpdir());
  const quickest = (process.env.TMPDIR ? undefined : makeInMemory()) ?? onDisk;
  process.env.TEST_SCRATCH = quickest;
  process.env.TEST_SCRATCH_ON_DISK = onDisk;
  return () => [quickest, onDisk].forEach(remove);
}

/** Git is two or three times as fast there. In a container it is often too small, or may hold no hook that can run. */
function makeInMemory(): string | undefined {
  let folder: string | undefined;
  try {
    const { bavail, bsize } = statfsSync(MEMORY);
    if (bavail * bsize < ROOM_NEEDED) return undefined;
    folder = makeIn(MEMORY);
    writeFileSync(join(folder, 'hook'), '', { mode: 0o755 });
    accessSync(join(folder, 'hook'), constants.X_OK);
    return folder;
  } catch {
    if (folder) remove(folder);
    return undefined;
  }
}

function makeIn(parent: string): string {
  return realpathSync.native(mkdtempSync(join(parent, 'yurtle-test-')));
}

export function remove(folder: string): void {
  rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
}
