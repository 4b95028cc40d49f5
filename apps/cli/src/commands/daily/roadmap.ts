import { DEFAULT_PRIORITY, pluralOf, titleCase } from '@yurtle-kanban/board';
import { markdownText } from '@yurtle-kanban/board/reports';
import type { Item } from '@yurtle-kanban/core';
import { Option } from 'commander';
import { presenter } from '../../entries/presenter.ts';
import { noteCut, plainArray, unlessNoBoard } from '../../lists.ts';
import { escapeLine } from '../../terminal/escape.ts';
import { groupedItemTables } from '../../terminal/items.ts';
import { listText } from '../../terminal/list.ts';
import type { TableColumn } from '../../terminal/table.ts';

const RANK: TableColumn<Item>[] = [
  { title: 'Rank', text: (item) => item.priorityRank?.toString() ?? '', align: 'right', optional: true },
];

export default presenter<'roadmap', { byType?: boolean; export?: 'md' }>({
  flags: (command) =>
    command
      .addOption(new Option('--by-type', 'Group by type').conflicts(['groupBy', 'fields']))
      .addOption(
        new Option('-e, --export <format>', 'Print it as Markdown').choices(['md']).conflicts(['groupBy', 'fields']),
      ),
  json: plainArray,
  text(shown) {
    const {
      board,
      flags,
      answer: { items },
    } = shown;
    if (flags.export) return ['# Roadmap', '', ...items.map(markdownLine)].join('\n');
    if (items.length === 0) return unlessNoBoard(board, 'No open items.');
    return flags.byType
      ? groupedItemTables(shown, items, ({ type }) => titleCase(pluralOf(type)), RANK)
      : listText(shown, shown.answer, RANK);
  },
  after: noteCut,
});

function markdownLine({ id, title, priority, priorityRank, status, assignee }: Item, index: number): string {
  const rank = priorityRank === null ? '' : ` [rank:${priorityRank}]`;
  const facts = `[${markdownText(priority ?? DEFAULT_PRIORITY)}]${rank} (${status}) @${markdownText(assignee ?? 'unassigned')}`;
  return escapeLine(`${index + 1}. **${markdownText(id)}**: ${markdownText(title)} ${facts}`);
}
