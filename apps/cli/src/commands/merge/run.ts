import { resolve } from 'node:path';
import { Command } from 'commander';
import type { Cli } from '../../cli.ts';
import { positiveInteger } from '../../command.ts';

/** What git calls. The installed shell command reads the one word that it prints. */
export default function runCommand(cli: Cli): Command {
  return new Command('run')
    .arguments('<base> <ours> <theirs>')
    .argument('<marker-size>', 'The length of conflict markers', positiveInteger)
    .argument('<path>')
    .action(async (base: string, ours: string, theirs: string, markerSize: number, path: string) => {
      const { runMergeDriver } = await import('@yurtle-kanban/core/merge');
      const { cwd } = cli.host;
      const files = { base: resolve(cwd, base), ours: resolve(cwd, ours), theirs: resolve(cwd, theirs) };
      const conflicts = runMergeDriver(path, files, markerSize);
      if (conflicts?.length) cli.note(`${path}: both sides changed ${conflicts.join(', ')}`);
      cli.print(!conflicts ? 'skipped' : conflicts.length > 0 ? 'conflict' : 'clean');
    });
}
