import { type InitInput, KanbanService } from '@yurtle-kanban/core';
import type { Command } from 'commander';
import type { Cli } from '../../cli.ts';
import { command } from '../../command.ts';

export default (cli: Cli): Command =>
  command('init', 'Set up a board in this folder. It is safe to repeat', 'init --theme software')
    .option('--theme <name>', 'software (the default), nautical, spec, hdd, or one in .kanban/themes/')
    .option('--path <folder>', "Where items are kept, instead of the theme's own folder")
    .action(async ({ theme, path }: InitInput) => {
      const result = await KanbanService.init(cli.host.cwd, { theme, path }, cli.openOptions);
      const [board] = (await (await cli.service()).getConfig()).boards;
      const type = Object.keys(board.theme.types)[0] ?? 'task';
      await cli.answerWrite(result, {
        lines: [`Next: yurtle-kanban create ${type} "A first ${type}"`],
        json: { files: result.files },
      });
    });
