import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { KanbanError, parseDuration, parseInterval } from '@yurtle-kanban/board';
import type { Settings } from './types.ts';

export interface Limits extends Settings {
  agents: number;
  attempts: number;
  timeout: string;
  timeoutMs: number;
  lease: string;
  leaseMs: number;
  pollMs: number;
}

/** Fills in the defaults, and refuses what is wrong before anything is claimed. */
export function readSettings(given: Settings, startFolder: string): Limits {
  const { agents = 1, attempts = 3, timeout = '1h', lease = '30m', poll = '15s' } = given;
  const [program, ...args] = given.command;
  if (!program?.trim()) {
    throw new KanbanError('usage', 'The command that runs an agent is missing', {
      hint: 'Put it after --, as in: yurtle-kanban work -- claude -p',
    });
  }
  // The command runs in a worktree, which lacks a script that was never committed.
  const isHere = /[\\/]/.test(program) && existsSync(resolve(startFolder, program));
  return {
    ...given,
    command: [isHere ? resolve(startFolder, program) : program, ...args],
    agents,
    attempts,
    timeout,
    timeoutMs: parseInterval('timeout', timeout),
    lease,
    // A lease has no seconds.
    leaseMs: parseDuration(lease) || parseInterval('lease', lease),
    pollMs: parseInterval('poll', poll),
  };
}
