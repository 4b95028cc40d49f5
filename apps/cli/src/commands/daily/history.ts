import { completedAt, formatDay, pluralOf, titleCase } from '@yurtle-kanban/board';
import type { Item } from '@yurtle-kanban/core';
import { Option } from 'commander';
import { presenter } from '../../entries/presenter.ts';
import { noteCut, plainArray, unlessNoBoard } from '../../lists.ts';
import { groupedItemTables } from '../../terminal/items.ts';
import { listText } from '../../terminal/list.ts';
import type { TableColumn } from '../../terminal/table.ts';

const FINISHED: TableColumn<Item>[] = [{ title: 'Finished', text: finishedOn }];

interface Grouping {
  week?: boolean;
  month?: boolean;
  byAssignee?: boolean;
  byType?: boolean;
}

export default presenter<'history', Grouping>({
  flags: (command) =>
    command
      .option('--week', 'Only the last 7 days')
      .option('--month', 'Only the last 30 days')
      .addOption(new Option('--by-assignee', 'Group by assignee').conflicts(['groupBy', 'fields']))
      .addOption(new Option('--by-type', 'Group by type').conflicts(['groupBy', 'fields'])),
  input: ({ input, flags }) => ({ ...input, days: flags.week ? 7 : flags.month ? 30 : input.days }),
  json: plainArray,
  text(shown) {
    const {
      board,
      flags,
      answer: { items },
    } = shown;
    if (items.length === 0) return unlessNoBoard(board, 'No done items found.');
    if (flags.byAssignee) return groupedItemTables(shown, items, ({ assignee }) => assignee ?? 'Unassigned', FINISHED);
    return flags.byType
      ? groupedItemTables(shown, items, ({ type }) => titleCase(pluralOf(type)), FINISHED)
      : listText(shown, shown.answer, FINISHED);
  },
  after: noteCut,
});

function finishedOn(item: Item): string {
  const time = completedAt(item);
  return time === null ? '' : formatDay(new Date(time));
}
