import { completedAt, formatDay, pluralOf, titleCase } from '@yurtle-kanban/board';
import type { Item } from '@yurtle-kanban/core';
import type { Command } from 'commander';
import type { Cli } from '../../cli.ts';
import { readCommand } from '../../command.ts';
import { answerItems, type ListFlags, listOptionsOf, unlessNoBoard, withFilters, withPaging } from '../../lists.ts';
import { groupedItemTables, itemTable } from '../../terminal/items.ts';
import type { TableColumn } from '../../terminal/table.ts';

interface Flags extends ListFlags {
  week?: boolean;
  month?: boolean;
  since?: string;
  byAssignee?: boolean;
  byType?: boolean;
}

const FINISHED: TableColumn<Item>[] = [{ title: 'Finished', text: finishedOn }];

export default (cli: Cli): Command =>
  withPaging(
    withFilters(
      readCommand(
        'history',
        'List done items, newest first',
        'history --week',
        'history --since 2026-01-01 --by-assignee',
      ),
    ),
  )
    .option('--week', 'Only the last 7 days')
    .option('--month', 'Only the last 30 days')
    .option('--since <date>', 'Only from this date on, as YYYY-MM-DD')
    .option('--by-assignee', 'Group by assignee')
    .option('--by-type', 'Group by type')
    .action(async (flags: Flags) => {
      const days = flags.week ? 7 : flags.month ? 30 : undefined;
      const page = await (await cli.service()).getHistory({ ...listOptionsOf(flags), days, since: flags.since });
      await answerItems(cli, page, (items) => {
        if (items.length === 0) return unlessNoBoard(cli, 'No done items found.');
        if (flags.byAssignee)
          return groupedItemTables(cli, items, ({ assignee }) => assignee ?? 'Unassigned', FINISHED);
        return flags.byType
          ? groupedItemTables(cli, items, ({ type }) => titleCase(pluralOf(type)), FINISHED)
          : itemTable(cli, items, FINISHED);
      });
    });

function finishedOn(item: Item): string {
  const time = completedAt(item);
  return time === null ? '' : formatDay(new Date(time));
}
