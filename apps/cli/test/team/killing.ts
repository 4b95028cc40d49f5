import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import type { TestContext } from 'vitest';

export const BUILT = new URL('../../../../dist/', import.meta.url);

/** KILLS=1000 makes a long run of these tests. */
export const killsOr = (usual: number): number => Number(process.env.KILLS ?? usual);

/** Starts Node in a process group of its own. `nextLine` gives undefined once it has ended and all is read. */
export function startNode(cwd: string, args: string[], onTestFinished: TestContext['onTestFinished']) {
  // Node would read these certificates at every start.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  const child = spawn(process.execPath, args, { cwd, env, detached: true });
  onTestFinished(() => void child.kill('SIGKILL'));
  let errors = '';
  child.stderr.on('data', (text) => (errors += text));
  child.on('close', (code) => code && console.error(errors));
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  return { child, nextLine: async (): Promise<string | undefined> => (await lines.next()).value };
}

/** Every other kill takes the process's children too. KILLS_LOG names a file in which to follow a long run. */
export async function kill(child: ChildProcess, round: number, kind: string): Promise<void> {
  if (child.exitCode !== null) throw new Error(`The ${kind} process had ended by itself`);
  const ended = once(child, 'exit');
  process.kill(round % 2 ? -child.pid : child.pid, 'SIGKILL');
  await ended;
  if (process.env.KILLS_LOG) appendFileSync(process.env.KILLS_LOG, `${kind}\n`);
}
