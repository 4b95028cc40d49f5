import { hasCode } from './failures.ts';
import { isWindows } from './platform.ts';
import { programPath } from './programs.ts';

/** The value of `detached` for a child that `signalTree` is to reach. On Windows that option opens a console instead. */
export function hasProcessGroups(): boolean {
  return !isWindows();
}

/** Signals a child and all that it started. Windows has no signals, so there they are ended at once. */
export function signalTree(pid: number, signal: NodeJS.Signals): void {
  if (isWindows()) {
    const { spawnSync } = process.getBuiltinModule('node:child_process');
    const options = { stdio: 'ignore', windowsHide: true } as const;
    if (spawnSync(programPath('taskkill'), ['/pid', String(pid), '/t', '/f'], options).status === 0) return;
  }
  try {
    process.kill(isWindows() ? pid : -pid, isWindows() ? 'SIGKILL' : signal);
  } catch (error) {
    // macOS answers EPERM for a group that holds only processes that have ended.
    if (!hasCode(error, 'ESRCH', 'EPERM')) throw error;
  }
}
