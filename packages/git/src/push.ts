import { GitError } from './errors.ts';
import { unreachable } from './fetch.ts';
import { hasHook, type Origin } from './origin.ts';
import { readRef, TRACKING } from './refs.ts';
import { tryGit } from './run.ts';

type PushVerdict =
  | { kind: 'landed' }
  /** Another writer moved the branch first. */
  | { kind: 'lost'; reason: string }
  /** The connection broke, before or after origin took the commit. */
  | { kind: 'unknown'; error: GitError };

const PUSH = ['push', '--porcelain', '--no-follow-tags', '--recurse-submodules=no', 'origin'];
const BEHIND = /^\[rejected\] \((fetch first|non-fast-forward)\)/;
const REF_MOVED = /cannot lock ref|failed to lock|incorrect old value|but expected|reference already exists/;
const FORBIDDEN = /error: 403|Permission to \S+ denied|not allowed to (push|upload)|[Ww]rite access|read.only/;

/** One unforced push, with no time limit: a pre-push hook may take long. Throws when another try cannot help. */
export async function pushCommit(origin: Origin, commit: string, branch: string): Promise<PushVerdict> {
  const outcome = await tryGit(origin.repository.topLevel, [...PUSH, `${commit}:refs/heads/${branch}`]);
  if (outcome.status === 0) {
    await track(origin, commit, branch);
    return { kind: 'landed' };
  }

  // Only git's own line for the ref decides: a hook can print anything.
  const summary = /^!\t\S+:refs\/heads\/\S+\t(.*)$/m.exec(outcome.stdout)?.[1] ?? '';
  const said = outcome.stderr.replace(/^(error: failed to push some refs|hint:).*$/gm, '').trim();
  if (BEHIND.test(summary)) return { kind: 'lost', reason: summary };
  if (summary.startsWith('[remote rejected]')) {
    if (!summary.includes('declined') && REF_MOVED.test(summary + said)) return { kind: 'lost', reason: said };
    throw declined(branch, `${summary.slice('[remote rejected] '.length)}\n${said}`);
  }
  if (summary === '' && outcome.status === 128 && FORBIDDEN.test(said)) throw declined(branch, `\n${said}`);
  if (summary === '' && outcome.status === 1 && hasHook(origin, 'pre-push')) {
    return { kind: 'unknown', error: new GitError('hook_refused', `The pre-push hook refused.\n${said}`.trim()) };
  }
  return { kind: 'unknown', error: unreachable(outcome) };
}

/** Git moves the tracking ref itself, but in a single-branch clone only that of the one branch. */
async function track({ repository }: Origin, commit: string, branch: string): Promise<void> {
  const ref = TRACKING + branch;
  if (readRef(repository, ref) !== commit) await tryGit(repository.topLevel, ['update-ref', ref, commit]);
}

function declined(branch: string, reason: string): GitError {
  return new GitError('declined', `Origin declined the push to ${branch} ${reason}`.replace(/ +$/gm, '').trim());
}
