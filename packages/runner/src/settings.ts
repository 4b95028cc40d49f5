import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { KanbanError, parseDuration } from '@yurtle-kanban/board';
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
    timeoutMs: lengthOf('timeout', timeout),
    lease,
    leaseMs: aboveZero('lease', parseDuration(lease)),
    pollMs: lengthOf('poll', poll),
  };
}

function lengthOf(name: string, text: string): number {
  if (!/^\d+[smhdw]$/.test(text.trim())) {
    throw new KanbanError('usage', `The ${name} is not a duration: ${text}`, {
      hint: 'Write a number and s, m, h, d or w, such as 90s or 2h.',
    });
  }
  return aboveZero(name, text.trim().endsWith('s') ? Number.parseInt(text, 10) * 1000 : parseDuration(text));
}

function aboveZero(name: string, ms: number): number {
  if (ms > 0) return ms;
  throw new KanbanError('usage', `The ${name} must be longer than 0`);
}
