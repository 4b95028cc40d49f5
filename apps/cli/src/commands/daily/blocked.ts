import type { BlockedItem } from '@yurtle-kanban/core';
import type { Cli } from '../../cli.ts';
import { presenter } from '../../entries/presenter.ts';
import { noteCut, unlessNoBoard } from '../../lists.ts';
import { statusPaint } from '../../terminal/colors.ts';
import { escapeLine } from '../../terminal/escape.ts';
import { dependencyLines } from '../../terminal/tree.ts';

export default presenter<'blocked'>({
  text: ({ cli, board, answer }) =>
    unlessNoBoard(board, answer.items.map((item) => describe(cli, item)).join('\n') || 'Nothing is blocked.'),
  after: noteCut,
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
