import { type BoardView, itemJson } from '@yurtle-kanban/core';
import type { Command } from 'commander';
import type { Cli } from '../../cli.ts';
import { positiveInteger, readCommand, withAlias } from '../../command.ts';
import { filterOf, type ListFlags, unlessNoBoard, withFilters } from '../../lists.ts';
import { drawBoard } from '../../terminal/board.ts';

const CARDS_PER_COLUMN = 8;

export default (cli: Cli): Command => {
  const board = withFilters(
    readCommand('board', 'Draw the board', 'board', 'board research --limit 20', 'board --campaign EPIC-001'),
  )
    .argument('[name]', 'Which board, in a project with several')
    .option('--all', 'Draw every board')
    .option('--campaign <id>', 'Only the items of this epic or voyage (also --epic)')
    .option('--limit <n>', `Cards in each column (default: ${CARDS_PER_COLUMN}; all in JSON)`, positiveInteger)
    .action(async (name: string | undefined, flags: ListFlags & { all?: boolean }) => {
      const service = await cli.service();
      const names = flags.all ? (await service.getConfig()).boards.map((each) => each.name) : [name ?? flags.board];
      const cards = cli.wantsJson ? undefined : (flags.limit ?? CARDS_PER_COLUMN);
      const views: BoardView[] = [];
      for (const each of names) views.push(await service.getBoard({ ...filterOf(flags), board: each }, { cards }));
      await cli.answer({
        async json() {
          const boards = await Promise.all(views.map((view) => boardJson(cli, view, flags.limit)));
          return flags.all ? { boards } : { board: boards[0] };
        },
        text: () => unlessNoBoard(cli, views.map((view) => drawBoard(cli, view)).join('\n\n')),
      });
    });
  return withAlias(board, '--epic <id>', 'campaign');
};

async function boardJson(cli: Cli, view: BoardView, limit: number | undefined): Promise<object> {
  const service = await cli.service();
  const columns = view.columns.map(async ({ id, name, status, wipLimit, typeLimits, exceeded, items }) => ({
    id,
    name,
    status,
    wip_limit: wipLimit,
    ...(typeLimits && { type_wip_limits: typeLimits }),
    wip_exceeded: exceeded.length > 0,
    count: items.length,
    items: (await service.getDetails(items.slice(0, limit))).map(itemJson),
  }));
  return { id: view.id, name: view.name, columns: await Promise.all(columns), total_items: view.totalItems };
}
