import type { BlockedItem } from '@yurtle-kanban/core';
import type { Command } from 'commander';
import type { Cli } from '../../cli.ts';
import { readCommand } from '../../command.ts';
import { type ListFlags, listOptionsOf, noteCut, unlessNoBoard, withFilters, withPaging } from '../../lists.ts';
import { statusPaint } from '../../terminal/colors.ts';
import { escapeLine } from '../../terminal/escape.ts';
import { dependencyLines } from '../../terminal/tree.ts';

export default (cli: Cli): Command =>
  withPaging(withFilters(readCommand('blocked', 'List items that are blocked or wait on another', 'blocked --all')))
    .option('--all', 'Include backlog items')
    .action(async (flags: ListFlags & { all?: boolean }) => {
      const page = await (await cli.service()).getBlocked({ ...listOptionsOf(flags), all: flags.all });
      await cli.answer({
        json: () => ({ items: page.items, total: page.total, cursor: page.cursor }),
        text: () =>
          unlessNoBoard(cli, page.items.map((item) => describe(cli, item)).join('\n') || 'Nothing is blocked.'),
      });
      noteCut(cli, page);
    });

function describe(cli: Cli, item: BlockedItem): string {
  const standing = statusPaint(
    cli.colors,
    item.canonical_status,
  )(escapeLine(`(${item.status}${item.assignee ? `, @${item.assignee}` : ''})`));
  return [
    `${cli.colors.bold(escapeLine(item.id))} ${escapeLine(item.title)} ${standing}`,
    ...dependencyLines(cli, item.unmet),
  ].join('\n');
}
