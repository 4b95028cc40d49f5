import type { Command } from 'commander';
import type { Cli } from '../../cli.ts';
import { commaList, readCommand } from '../../command.ts';
import { answerItems, type ListFlags, listOptionsOf, unlessNoBoard, withFilters, withPaging } from '../../lists.ts';
import { itemTable } from '../../terminal/items.ts';

export default (cli: Cli): Command =>
  withPaging(
    withFilters(
      readCommand(
        'list',
        'List items, highest priority first',
        'list --status ready --priority critical,high',
        'list --tag ui --limit 20',
      ),
    ),
  )
    .option('-s, --status <statuses>', 'Only these statuses', commaList)
    .option('--resolution <resolutions>', 'Only items finished in this way', commaList)
    .option('--archived', 'List archived items instead')
    .action(async (flags: ListFlags) => {
      const page = await (await cli.service()).listItems(listOptionsOf(flags));
      await answerItems(cli, page, (items) =>
        items.length > 0 ? itemTable(cli, items) : unlessNoBoard(cli, 'No items found.'),
      );
    });
