import { pluralOf, titleCase } from '@yurtle-kanban/board';
import { markdownText } from '@yurtle-kanban/board/reports';
import type { Item } from '@yurtle-kanban/core';
import type { Command } from 'commander';
import { Option } from 'commander';
import type { Cli } from '../../cli.ts';
import { readCommand } from '../../command.ts';
import { answerItems, type ListFlags, listOptionsOf, unlessNoBoard, withFilters, withPaging } from '../../lists.ts';
import { escapeLine } from '../../terminal/escape.ts';
import { groupedItemTables, itemTable } from '../../terminal/items.ts';
import type { TableColumn } from '../../terminal/table.ts';

const RANK: TableColumn<Item>[] = [
  { title: 'Rank', text: (item) => item.priorityRank?.toString() ?? '', align: 'right', optional: true },
];

export default (cli: Cli): Command =>
  withPaging(
    withFilters(
      readCommand(
        'roadmap',
        'List the work that is not finished',
        'roadmap --ranked',
        'roadmap --export md > ROADMAP.md',
      ),
    ),
  )
    .option('--ranked', 'Put ranked items first')
    .option('--by-type', 'Group by type')
    .addOption(new Option('-e, --export <format>', 'Print it as Markdown').choices(['md']))
    .action(async (flags: ListFlags & { ranked?: boolean; byType?: boolean; export?: 'md' }) => {
      const page = await (await cli.service()).getRoadmap({ ...listOptionsOf(flags), ranked: flags.ranked });
      await answerItems(cli, page, (items) => {
        if (flags.export) return ['# Roadmap', '', ...items.map(markdownLine)].join('\n');
        if (items.length === 0) return unlessNoBoard(cli, 'No open items.');
        return flags.byType
          ? groupedItemTables(cli, items, ({ type }) => titleCase(pluralOf(type)), RANK)
          : itemTable(cli, items, RANK);
      });
    });

function markdownLine({ id, title, priority, priorityRank, status, assignee }: Item, index: number): string {
  const rank = priorityRank === null ? '' : ` [rank:${priorityRank}]`;
  const facts = `[${markdownText(priority ?? 'medium')}]${rank} (${status}) @${markdownText(assignee ?? 'unassigned')}`;
  return escapeLine(`${index + 1}. **${markdownText(id)}**: ${markdownText(title)} ${facts}`);
}
