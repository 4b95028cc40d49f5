import { type ChildProcess, spawn } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { gitCommand, hasCode, hasProcessGroups, signalTree } from '@yurtle-kanban/system';
import { onExit } from 'signal-exit';
import { gitEnvironment } from './environment.ts';
import { GitError } from './errors.ts';

export interface RunOptions {
  input?: string | Uint8Array;
  env?: Record<string, string>;
  /** Git is stopped if it prints nothing for this long. Its status is then null. */
  silenceMs?: number;
  /** How long `tryGitPatiently` waits. */
  patienceMs?: number;
}

export interface Outcome {
  status: number | null;
  stdout: string;
  stderr: string;
}

const HELD_LOCK = /Unable to create '([^\n]*\.lock)': File exists/;
const LOCK_PATIENCE_MS = 10_000;

/** Runs git and returns its output without the final newline. Any failure throws. */
export async function git(folder: string, args: string[], options: RunOptions = {}): Promise<string> {
  const outcome = await tryGitPatiently(folder, args, options);
  if (outcome.status !== 0) throw failure(args.find((arg) => /^[a-z][a-z-]*$/.test(arg)) ?? '', outcome);
  return outcome.stdout.replace(/\n$/, '');
}

/** As `tryGit`, but waits while another git process, such as an editor's, holds the index or a ref. */
export async function tryGitPatiently(folder: string, args: string[], options: RunOptions = {}): Promise<Outcome> {
  const deadline = Date.now() + (options.patienceMs ?? LOCK_PATIENCE_MS);
  for (let pause = 10; ; pause = Math.min(pause * 2, 250)) {
    const outcome = await tryGit(folder, args, options);
    const lock = outcome.status === 0 ? undefined : HELD_LOCK.exec(outcome.stderr)?.[1];
    if (lock === undefined) return outcome;
    if (Date.now() > deadline) {
      throw new GitError('locked', `Another git process holds ${lock}. If none is running, delete that file.`);
    }
    await sleep(pause);
  }
}

/** Runs git and reports how it ended. */
export function tryGit(folder: string, args: string[], options: RunOptions = {}): Promise<Outcome> {
  return new Promise((resolve, reject) => {
    // In a session of its own git has no terminal to prompt on. It also outlives a SIGKILL of our process group,
    // and so finishes its step instead of leaving index.lock behind.
    const detached = hasProcessGroups();
    const child = spawn(...gitCommand(args), {
      cwd: folder,
      env: gitEnvironment(options.env),
      detached,
      windowsHide: true,
    });
    supervise(child, options.silenceMs);
    const stdout: Buffer[] = [];
    const stderr: Buffer[] = [];
    child.stdout.on('data', (chunk: Buffer) => stdout.push(chunk));
    child.stderr.on('data', (chunk: Buffer) => stderr.push(chunk));
    child.on('error', (error) => reject(new GitError('failed', `Could not run git: ${error.message}`)));
    child.on('close', (status) => {
      resolve({ status, stdout: Buffer.concat(stdout).toString(), stderr: Buffer.concat(stderr).toString() });
    });
    // Git may exit before it has read its input; its status then says why.
    child.stdin.on('error', (error) => hasCode(error, 'EPIPE', 'EOF') || reject(error));
    child.stdin.end(options.input);
  });
}

export function failure(command: string, outcome: Outcome): GitError {
  const reason = (outcome.stderr || outcome.stdout).trim() || `exit status ${outcome.status}`;
  return new GitError('failed', `git ${command} failed: ${reason}`);
}

/** Passes Ctrl-C on to git and its hooks, which a session of their own would hide it from, and watches for silence. */
function supervise(child: ChildProcess, silenceMs: number | undefined): void {
  const stop = (): void => {
    if (child.pid !== undefined) signalTree(child.pid, 'SIGTERM');
  };
  const forget = onExit(stop);
  const timer = silenceMs === undefined ? undefined : setTimeout(stop, silenceMs);
  child.stderr?.on('data', () => timer?.refresh());
  child.on('close', () => {
    clearTimeout(timer);
    forget();
  });
}
