import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { discard, readTextIfPresent } from '@yurtle-kanban/system';
import { GitError } from './errors.ts';
import { hasHook, hookSettings, type Origin, refFor } from './origin.ts';
import { readRef } from './refs.ts';
import { isServerFault, leadingName, unreachable } from './remote-faults.ts';
import { type Outcome, tryGit } from './run.ts';

/** How a push failed, going by its words. Whether it lost a race is known only after a fetch. */
export interface Rejection {
  /**
   * `contended`: it reads like a lost race. `refused`: a rule of the remote's. `faulty`: another try may do.
   * `unanswered`: the connection broke, before or after the remote took the commit.
   */
  kind: 'contended' | 'refused' | 'faulty' | 'unanswered';
  /** What to report if no later try lands. */
  error: GitError;
}

const PUSH = ['push', '--porcelain', '--no-follow-tags', '--recurse-submodules=no'];
const TWIN = 'yurtle-kanban-refresh';
const BEHIND = /^\[rejected\] \((fetch first|non-fast-forward)\)/;
const REF_MOVED =
  /cannot lock ref|failed to lock|incorrect old value|but expected|reference already exists|already been updated/;
const RULE = /declined|protected|denied|deny|permi(ssion|tted)|prohibited|not allowed|policy|violation|checked out/i;
const FORBIDDEN = /error: 403|Permission to \S+ denied|not allowed to (push|upload)|[Ww]rite access|read.only/;

/** One unforced push, with no time limit: a pre-push hook may take long. Undefined if the commit landed. */
export async function pushCommit(origin: Origin, commit: string, branch: string): Promise<Rejection | undefined> {
  const { remote } = origin;
  const outcome = await runPush(origin, `${commit}:refs/heads/${branch}`);
  if (outcome.status === 0) return track(origin, commit, branch);

  // Git's own line for the ref comes first: a hook can print anything.
  const summary = /^!\t\S+:refs\/heads\/\S+\t(.*)$/m.exec(outcome.stdout)?.[1] ?? '';
  const said = tidy(outcome.stderr);
  const reason = tidy(`${summary.replace(/^\[.*?\] /, '')}\n${said}`);
  const pushTo = `the push to ${branch}${summary ? ' ' : '\n'}${reason}`;
  const declined = new GitError('declined', `${leadingName(remote)} declined ${pushTo}`);
  if (!/^\[(remote )?rejected\]/.test(summary)) {
    if (isForbidden(outcome)) return { kind: 'refused', error: declined };
    return { kind: 'unanswered', error: unreachable(remote, outcome) };
  }
  if (BEHIND.test(summary) || (!summary.includes('declined') && REF_MOVED.test(reason))) {
    return { kind: 'contended', error: new GitError('busy', `${leadingName(remote)} did not take ${pushTo}`) };
  }
  if (isServerFault(reason) || summary.endsWith('(failure)')) {
    return { kind: 'faulty', error: new GitError('unreachable', `${leadingName(remote)} failed at ${pushTo}`) };
  }
  return { kind: RULE.test(summary) ? 'refused' : 'faulty', error: declined };
}

export function isForbidden({ status, stderr }: Outcome): boolean {
  return status === 128 && FORBIDDEN.test(tidy(stderr));
}

/** Throws if the pre-push hook refuses. Git then exits as it does for a server's fault, so its trace is asked. */
async function runPush(origin: Origin, refspec: string): Promise<Outcome> {
  const [settings, remote] = origin.isUnasked ? [await untrackedTwin(origin), TWIN] : [[], origin.remote];
  const args = [...hookSettings(origin), ...settings, ...PUSH, '--', remote, refspec];
  if (!hasHook(origin, 'pre-push')) return tryGit(origin.repository.topLevel, args);
  const scratch = mkdtempSync(join(tmpdir(), 'yurtle-kanban-'));
  try {
    const trace = join(scratch, 'trace');
    const outcome = await tryGit(origin.repository.topLevel, args, { env: { GIT_TRACE2_EVENT: trace } });
    if (outcome.status === 0 || !hookFailed(readTextIfPresent(trace) ?? '')) return outcome;
    throw new GitError('hook_refused', tidy(`The pre-push hook refused.\n${outcome.stdout}\n${outcome.stderr}`));
  } finally {
    discard(scratch);
  }
}

/** Git moves the tracking ref after a push. These settings make a remote that is the same but has no such refs. */
async function untrackedTwin({ repository, remote }: Origin): Promise<string[]> {
  const { stdout } = await tryGit(repository.topLevel, ['config', '-z', '--get-regexp', '^remote\\.']);
  return stdout.split('\0').flatMap((entry) => {
    const [, name, key, value] = /^remote\.(.+)\.(url|pushurl|receivepack|proxy\w*|vcs)\n(.*)$/.exec(entry) ?? [];
    return name === remote ? ['-c', `remote.${TWIN}.${key}=${value}`] : [];
  });
}

/** The first hook to start is ours. Later lines may be from git commands that the hook ran. */
function hookFailed(trace: string): boolean {
  const [, session, child] = /"sid":("[^"]+").*"child_id":(\d+),.*"hook_name":"pre-push"/.exec(trace) ?? [];
  const marks = ['"event":"child_exit"', `"sid":${session}`, `"child_id":${child},`];
  const exit = trace.split('\n').find((line) => marks.every((mark) => line.includes(mark)));
  return exit !== undefined && !exit.includes('"code":0,');
}

/** Git moves the tracking ref itself, but in a single-branch clone only that of the one branch. */
async function track(origin: Origin, commit: string, branch: string): Promise<undefined> {
  const { repository } = origin;
  const ref = refFor(origin, branch);
  if (readRef(repository, ref) === commit) return;
  await tryGit(repository.topLevel, [...hookSettings(origin), 'update-ref', ref, commit]);
}

function tidy(output: string): string {
  return output
    .replace(/^(error: failed to push some refs|hint:).*$| +$/gm, '')
    .replace(/\n+/g, '\n')
    .trim();
}
