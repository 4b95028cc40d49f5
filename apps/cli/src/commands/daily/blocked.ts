import { itemsOfBlocked } from '@yurtle-kanban/board';
import type { BlockedItem } from '@yurtle-kanban/core';
import type { Cli } from '../../cli.ts';
import { presenter } from '../../entries/presenter.ts';
import { noteCut, unlessNoBoard } from '../../lists.ts';
import { statusPaint } from '../../terminal/colors.ts';
import { escapeLine } from '../../terminal/escape.ts';
import { inGroups, listText } from '../../terminal/list.ts';
import { dependencyLines } from '../../terminal/tree.ts';

export default presenter<'blocked'>({
  text(shown) {
    const { cli, board, answer } = shown;
    if (answer.items.length === 0) return unlessNoBoard(board, 'Nothing is blocked.');
    if (answer.fields) return listText(shown, itemsOfBlocked(board, answer));
    return inGroups(shown, answer, (items) => items.map((item) => describe(cli, item)).join('\n'));
  },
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
