import { readlinkSync } from 'node:fs';
import { hostname } from 'node:os';
import { hasCode, unlessMissing } from './failures.ts';
import { readTextIfPresent } from './files.ts';
import { isLinux, isWindows } from './platform.ts';
import { programPath } from './programs.ts';

/** `ps` counts whole seconds. */
const ROUNDING_MS = 2_000;

/**
 * Names a running process so that another can tell whether it still runs: `<place>_<pid>_<start time>`. Only Linux tells
 * that time cheaply, so elsewhere the name ends in `at` and the present time.
 */
export function ownerName(pid: number = process.pid): string {
  return `${place()}_${pid}_${isLinux() ? (startTime(pid) ?? '') : `at${Date.now()}`}`;
}

/**
 * `unknown` is for an owner on another machine or in another container, or whose process ID may be reused.
 * With `isThorough`, macOS and Windows start a program to settle the last.
 */
export function ownerState(
  name: string,
  { isThorough = false }: { isThorough?: boolean } = {},
): 'running' | 'gone' | 'unknown' {
  const [ownerPlace, pid, started] = name.split('_');
  if (ownerPlace !== place()) return 'unknown';
  if (!processExists(Number(pid))) return 'gone';
  if (started?.startsWith('at')) {
    const age = isThorough ? ageOf(Number(pid)) : undefined;
    if (age === undefined) return 'unknown';
    return Date.now() - age <= Number(started.slice('at'.length)) + ROUNDING_MS ? 'running' : 'gone';
  }
  const startedNow = startTime(Number(pid));
  if (!started || startedNow === undefined) return 'unknown';
  return started === startedNow ? 'running' : 'gone';
}

/** Process IDs compare only within one host and, on Linux, one PID namespace. */
function place(): string {
  const namespace = isLinux() ? unlessMissing(() => readlinkSync('/proc/self/ns/pid')) : undefined;
  return `${hostname()}${namespace ?? ''}`.replace(/[^A-Za-z0-9]/g, '');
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
    stat = isLinux() ? readTextIfPresent(`/proc/${pid}/stat`) : undefined;
  } catch (error) {
    if (!hasCode(error, 'ESRCH', 'EACCES', 'EPERM')) throw error;
  }
  const fields = stat?.slice(stat.lastIndexOf(')') + 2).split(' ');
  return fields?.[0] === 'Z' ? 'ended' : fields?.[19];
}

/** For how many milliseconds a process has run. Both programs answer as `[[days-]hours:]minutes:seconds`. */
function ageOf(pid: number): number | undefined {
  const script = `((Get-Date) - (Get-Process -Id ${pid}).StartTime).ToString('d\\-hh\\:mm\\:ss')`;
  const [program, ...args] = isWindows()
    ? [programPath('powershell'), '-NoProfile', '-NonInteractive', '-Command', script]
    : ['ps', '-o', 'etime=', '-p', String(pid)];
  const { stdout } = process
    .getBuiltinModule('node:child_process')
    .spawnSync(program, args, { encoding: 'utf8', timeout: 10_000, windowsHide: true });
  if (!/^\s*[\d:-]+:\d\d\s*$/.test(stdout ?? '')) return undefined;
  const [seconds = 0, minutes = 0, hours = 0, days = 0] = stdout.split(/[:-]/).map(Number).reverse();
  return (((days * 24 + hours) * 60 + minutes) * 60 + seconds) * 1000;
}
