// What the reference pages are made from.
import type { Command } from 'commander';
import { Cli } from './cli.ts';
import { processHost } from './host.ts';
import { buildProgram } from './program.ts';

export type { Command, Option } from 'commander';

/** Every command that the project in a folder has, in the groups of `help all`. */
export async function commandsByTopic(cwd: string): Promise<{ heading: string; commands: Command[] }[]> {
  const { commands } = await buildProgram(new Cli({ ...processHost(), cwd, env: {} }, []));
  return [...new Set(commands.map((command) => command.helpGroup()))].map((heading) => ({
    heading,
    commands: commands.filter((command) => command.helpGroup() === heading),
  }));
}
