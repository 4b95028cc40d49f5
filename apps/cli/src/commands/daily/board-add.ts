import { KanbanError } from '@yurtle-kanban/core';
import type { Command } from 'commander';
import type { Cli } from '../../cli.ts';
import { command, repeated } from '../../command.ts';
import { tryInstallDriver } from '../merge/install.ts';

interface Flags {
  path: string;
  preset?: string;
  wipLimit?: string[];
  default?: boolean;
}

export default (cli: Cli): Command =>
  command('board-add', 'Add a further board to the project', 'board-add research --preset hdd --path research/')
    .argument('<name>')
    .requiredOption('--path <folder>', 'Where its items are kept')
    .option('-p, --preset <theme>', 'Its theme (default: software)')
    .option('-w, --wip-limit <column:n>', "A column's WIP limit; repeatable", repeated)
    .option('--default', 'Make it the default board')
    .action(async (name: string, { path, preset, wipLimit = [], default: isDefault }: Flags) => {
      const wipLimits = Object.fromEntries(wipLimit.map(parseLimit));
      const result = await (await cli.service()).addBoard({ name, path, preset, wipLimits, isDefault });
      await cli.answerWrite(result, { lines: await tryInstallDriver(cli) });
    });

function parseLimit(text: string): [string, number] {
  const [, column, limit] = /^(.+):\s*(\d+)$/.exec(text) ?? [];
  if (column) return [column.trim(), Number(limit)];
  throw new KanbanError('invalid_input', `Not a WIP limit: ${text}`, {
    hint: 'Write a column and a whole number, such as review:3.',
  });
}
