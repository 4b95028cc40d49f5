import { once } from 'node:events';
import type { Socket } from 'node:net';
import type { Environment } from '@yurtle-kanban/store';
import { hasProcessGroups, signalTree } from '@yurtle-kanban/system';
import { startShell } from '@yurtle-kanban/system/start';
import { hideHandedOver } from '@yurtle-kanban/worklog/redact';

const SHOWN_CHARACTERS = 500;
/** Enough to hold a secret whole, since half of one would not be recognised. */
const KEPT_CHARACTERS = 256 * 1024;

/** Runs a command without input. Its output is dropped, but for the end of stderr when it fails. */
export async function runShell(command: string, cwd: string, env: Environment, timeoutSeconds: number): Promise<void> {
  // In a process group of its own, so that a timeout also stops what it started.
  const child = startShell(command, { cwd, env, detached: hasProcessGroups(), stdio: ['ignore', 'ignore', 'pipe'] });
  const stderr = child.stderr as Socket;
  let complaint = '';
  stderr.setEncoding('utf8').on('data', (text: string) => {
    complaint = (complaint + text).slice(-KEPT_CHARACTERS);
  });
  let timedOut = false;
  const timer = setTimeout(() => {
    timedOut = true;
    if (child.pid) signalTree(child.pid, 'SIGKILL');
  }, timeoutSeconds * 1000);

  const [code, signal] = await once(child, 'exit').finally(() => clearTimeout(timer));
  // What it left running in the background holds stderr open, and must not hold us.
  await new Promise(setImmediate);
  stderr.unref();
  if (timedOut) throw new Error(`it was stopped after ${timeoutSeconds} s`);
  if (code === 0) return;
  const shown = hideHandedOver(complaint, env).slice(-SHOWN_CHARACTERS).trim();
  throw new Error(`it exited with ${code ?? signal}${shown && `: ${shown}`}`);
}
