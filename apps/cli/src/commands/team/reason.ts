import { KanbanError } from '@yurtle-kanban/core';
import type { Command } from 'commander';
import type { Cli } from '../../cli.ts';
import { freeText } from '../../free-text.ts';

export interface ReasonFlags {
  reason?: string;
  reasonFile?: string;
}

export function withReason(command: Command, description: string): Command {
  return command
    .option('--reason <text>', description)
    .option('--reason-file <path>', 'Read the reason from a file, or from stdin with -');
}

export function reasonOf(cli: Cli, { reason, reasonFile }: ReasonFlags): Promise<string | undefined> {
  return freeText(cli, 'reason', reason, reasonFile);
}

export async function requiredReasonOf(cli: Cli, flags: ReasonFlags): Promise<string> {
  const reason = await reasonOf(cli, flags);
  if (reason !== undefined) return reason;
  throw new KanbanError('usage', 'Say why, with --reason or --reason-file');
}
