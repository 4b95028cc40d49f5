import type { ItemWriteResult, ResearchArea, WriteOptions } from '@yurtle-kanban/core';
import type { Command } from 'commander';
import type { Cli } from '../../cli.ts';
import { writeCommand } from '../../command.ts';

export interface CreateFlags {
  priority?: string;
}

/** The `create` subcommand of a research type. */
export function createCommand(description: string, ...examples: [string, ...string[]]): Command {
  return writeCommand('create', description, ...examples).option(
    '-p, --priority <priority>',
    'critical, high, medium (the default) or low',
  );
}

export async function answerCreated(
  cli: Cli,
  create: (research: ResearchArea, options: WriteOptions) => Promise<ItemWriteResult>,
): Promise<void> {
  const result = await create((await cli.service()).research, cli.writeOptions);
  const parents = result.files.filter((path) => path !== result.item.path && path.endsWith('.md'));
  await cli.answerWrite(result, {
    lines: [`File: ${result.item.path}`, ...parents.map((path) => `Linked from: ${path}`)],
  });
}
