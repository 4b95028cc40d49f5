import { boardNamed } from '@yurtle-kanban/board';
import type { BoardConfig } from '@yurtle-kanban/core';
import type { Command } from 'commander';
import type { Cli } from '../../cli.ts';
import { readCommand } from '../../command.ts';
import { unlessNoBoard } from '../../lists.ts';
import { type TableColumn, table } from '../../terminal/table.ts';

export default (cli: Cli): Command =>
  readCommand('boards', "List the project's boards", 'boards --json').action(async () => {
    const board = await (await cli.service()).load();
    const { boards, multiBoard, defaultBoard } = board.config;
    const columns: TableColumn<BoardConfig>[] = [
      {
        title: 'Name',
        text: (each) => each.name + (each === boardNamed(board.config) ? ' *' : ''),
        paint: () => cli.colors.bold,
      },
      { title: 'Theme', text: (each) => each.theme.name },
      { title: 'Items', text: (each) => String(board.handlesOn(each).length), align: 'right' },
      { title: 'Path', text: (each) => each.path },
    ];
    await cli.answer({
      json: () => ({
        boards: boards.map(({ name, theme, path, declaredWipLimits }) => ({
          name,
          preset: theme.name,
          path,
          default: !multiBoard || name === defaultBoard,
          ...(multiBoard && { wip_limits: declaredWipLimits }),
        })),
        multi_board: multiBoard,
      }),
      text: () => unlessNoBoard(cli, `${table(cli, columns, boards)}\n${cli.colors.dim('* the default board')}`),
    });
  });
