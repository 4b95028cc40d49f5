import { readlinkSync } from 'node:fs';
import { hostname } from 'node:os';
import { hasCode, readTextIfPresent, unlessMissing } from './files.ts';

/** Names a process so that another can tell whether it still runs: `<place>_<pid>_<start time>`. */
export function ownerName(pid: number = process.pid): string {
  return `${place()}_${pid}_${startTime(pid) ?? ''}`;
}

/** `unknown` is for an owner on another machine or in another container, or whose process ID may be reused. */
export function ownerState(name: string): 'running' | 'gone' | 'unknown' {
  const [ownerPlace, pid, started] = name.split('_');
  if (ownerPlace !== place()) return 'unknown';
  if (!processExists(Number(pid))) return 'gone';
  const startedNow = startTime(Number(pid));
  if (!started || startedNow === undefined) return 'unknown';
  return started === startedNow ? 'running' : 'gone';
}

/** Process IDs compare only within one host and, on Linux, one PID namespace. */
function place(): string {
  const namespace = unlessMissing(() => readlinkSync('/proc/self/ns/pid')) ?? '';
  return `${hostname()}${namespace}`.replace(/[^A-Za-z0-9]/g, '');
}

function processExists(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return hasCode(error, 'EPERM');
  }
}

/** Linux only. A killed process that its parent has not yet reaped matches no start time. */
function startTime(pid: number): string | undefined {
  let stat: string | undefined;
  try {
    stat = readTextIfPresent(`/proc/${pid}/stat`);
  } catch (error) {
    if (!hasCode(error, 'ESRCH', 'EACCES', 'EPERM')) throw error;
  }
  const fields = stat?.slice(stat.lastIndexOf(')') + 2).split(' ');
  return fields?.[0] === 'Z' ? 'ended' : fields?.[19];
}
