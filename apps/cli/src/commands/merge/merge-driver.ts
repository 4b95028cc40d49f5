import { resolve } from 'node:path';
import { KanbanError } from '@yurtle-kanban/core';
import { Command } from 'commander';
import type { Cli } from '../../cli.ts';
import { command, parentCommand, positiveInteger } from '../../command.ts';
import { installDriver } from './install.ts';

export default (cli: Cli): Command =>
  parentCommand('merge-driver', 'Let git merge items field by field', 'merge-driver install')
    .addCommand(installCommand(cli))
    .addCommand(runCommand(cli), { hidden: true });

function installCommand(cli: Cli): Command {
  return command(
    'install',
    'Set up the merge driver in this clone. It is safe to repeat',
    'merge-driver install',
  ).action(async () => {
    const installation = await installDriver(cli);
    if (!installation) {
      throw new KanbanError('refused', 'The board is not in a git repository', { hint: 'Run git init first.' });
    }
    const { attributes, configured } = installation;
    const message =
      configured || attributes.length > 0 ? 'Installed the merge driver' : 'The merge driver is already installed';
    const advice = attributes.length > 0 ? '\n  Commit .gitattributes. Each other clone runs this command once.' : '';
    await cli.answer({ json: () => ({ success: true, message, ...installation }), text: () => message + advice });
  });
}

/** What git calls. The installed shell command reads the one word that it prints. */
function runCommand(cli: Cli): Command {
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
