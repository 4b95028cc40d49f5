import { type ChildProcess, type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { once } from 'node:events';
import type { Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { hasProcessGroups, ownerState, signalTree } from '@yurtle-kanban/system';
import { startProgram } from '@yurtle-kanban/system/start';

const GRACE_MS = 5_000;

/** Its input is a pipe from the runner, which closes however the runner ends. Each line lists the agents that run. */
const GUARD = `
let text = '';
process.stdin.on('data', (more) => { text = (text + more).split('\\n').slice(-2).join('\\n'); }).on('close', () => {
  for (const pid of text.split('\\n')[0].split(' ').filter(Boolean)) {
    try { process.kill(-pid, 'SIGKILL'); } catch { /* It has ended. */ }
  }
});`;

export interface Launch {
  command: readonly string[];
  cwd: string;
  env: NodeJS.ProcessEnv;
  input: string;
  onOutput(text: string): void;
}

export interface AgentProcess {
  pid: number;
  /** Settles when it and all that it started are gone. */
  ended: Promise<{ code: number | null; signal: string | null }>;
  stop(): void;
}

/** Starts agents so that none outlives the runner, and works on while another takes its item. */
export class Processes {
  readonly #running = new Set<number>();
  #guard: ChildProcess | undefined;

  /** Throws the system's error if the program cannot be started. */
  async start({ command: [program = '', ...args], cwd, env, input, onOutput }: Launch): Promise<AgentProcess> {
    this.#tellGuard();
    const options = { cwd, env, detached: hasProcessGroups(), windowsHide: true };
    const child = startProgram(program, args, options) as ChildProcessWithoutNullStreams;
    const { pid } = child;
    if (pid === undefined) throw (await once(child, 'error'))[0];
    this.#running.add(pid);
    this.#tellGuard();
    for (const stream of [child.stdout, child.stderr]) stream.setEncoding('utf8').on('data', onOutput);
    // An agent need not read its input.
    child.stdin.on('error', () => {}).end(input);

    let force: NodeJS.Timeout | undefined;
    const closed = once(child, 'close');
    const ended = once(child, 'exit').then(async ([code, signal]) => {
      clearTimeout(force);
      if (hasProcessGroups()) signalTree(pid, 'SIGKILL');
      this.#running.delete(pid);
      this.#tellGuard();
      // A daemon that left the group may hold the pipes open.
      await Promise.race([closed, sleep(1_000, undefined, { ref: false })]);
      for (const stream of [child.stdout, child.stderr]) stream.destroy();
      return { code, signal };
    });
    const stop = (): void => {
      if (force || !this.#running.has(pid)) return;
      signalTree(pid, 'SIGTERM');
      force = setTimeout(() => signalTree(pid, 'SIGKILL'), GRACE_MS);
    };
    return { pid, ended, stop };
  }

  close(): void {
    this.#guard?.stdin?.end();
  }

  /** On Windows an agent ends with the runner, and no guard could find what that agent had started. */
  #tellGuard(): void {
    if (!hasProcessGroups()) return;
    if (!this.#guard) {
      this.#guard = spawn(process.execPath, ['-e', GUARD], { detached: true, stdio: ['pipe', 'ignore', 'ignore'] });
      this.#guard.on('close', () => {
        this.#guard = undefined;
      });
      this.#guard.on('error', () => {}).unref();
      (this.#guard.stdin as Socket | null)?.on('error', () => {}).unref();
    }
    this.#guard.stdin?.write(`${[...this.#running].join(' ')}\n`);
  }
}

/** Ends an agent that outlived both its runner and the guard, if it is surely still that process. */
export async function endOrphan({ pid, name }: { pid: number; name: string }): Promise<void> {
  const isRunning = (): boolean => ownerState(name, { isThorough: true }) === 'running';
  if (!isRunning()) return;
  signalTree(pid, 'SIGKILL');
  for (const deadline = Date.now() + GRACE_MS; isRunning() && Date.now() < deadline; ) await sleep(20);
}
