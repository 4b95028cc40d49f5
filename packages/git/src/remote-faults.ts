// What git, ssh and the hosts print when a fetch or push fails, and what it means.
import { GitError } from './errors.ts';
import type { Outcome } from './run.ts';

export const SILENCE_MS = 30_000;

const SERVER_FAULT =
  /internal (server )?error|internal API (unreachable|error)|bad gateway|gateway time-?out|(service|temporarily) unavailable|error in commit_refs|(HTTP|error:) (429|5\d\d)\b|too many requests/i;
const BROKEN_LINE =
  /connection (reset|closed)|closed by remote host|early EOF|unexpected disconnect|hung up unexpectedly|empty reply|broken pipe|transfer closed/i;
const NO_ACCESS = /denied|authentication failed|not found|verification failed|could not read (username|password)/i;
const NO_ROUTE = /could not resolve|unable to access|timed out|refused|unreachable|no route|does not appear to be/i;
/** Progress, greetings, and the lines that git adds to every failure. */
const NOISE =
  /\d+% \(|objects: \d|^(remote: )?Total \d|^(warning|hint):|^\*\* |^@+|^remote:\W*$|failed to push some refs|^Please make sure you have|^and the repository exists|Could not read from remote repository/i;

/** Whether the server or the line to it failed in a way that often passes within seconds. */
export function isPassing(said: string): boolean {
  return isServerFault(said) || (BROKEN_LINE.test(said) && !NO_ACCESS.test(said));
}

export function isServerFault(said: string): boolean {
  return SERVER_FAULT.test(said);
}

/** Leads with the line that names the cause, which may come after a warning or a banner. */
export function unreachable(remote: string, { status, stderr }: Pick<Outcome, 'status' | 'stderr'>): GitError {
  const all = stderr.split(/[\r\n]/).flatMap((line) => line.trim().replace(/^fatal: /, '') || []);
  const lines = all.filter((line) => !NOISE.test(line));
  const known = [NO_ACCESS, SERVER_FAULT, NO_ROUTE, BROKEN_LINE].flatMap(
    (pattern) => lines.findLast((line) => pattern.test(line)) ?? [],
  );
  const cause = known[0] ?? lines.at(-1) ?? all[0] ?? `git exited with status ${status}`;
  const rest = [...new Set(lines)].filter((line) => line !== cause).slice(-5);
  const reason = status === null ? `no answer for ${SILENCE_MS / 1000} seconds` : [cause, ...rest].join('\n');
  return new GitError('unreachable', `Cannot reach ${remote}: ${reason}`);
}

/** For the start of a sentence. Only `origin` is a word as well as a name. */
export function leadingName(remote: string): string {
  return remote === 'origin' ? 'Origin' : `The remote ${remote}`;
}
