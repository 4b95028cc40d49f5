import { type Board, parseTime } from '@yurtle-kanban/board';
import { describeShown, shownFields } from '@yurtle-kanban/board/fields';
import { localMinute } from '@yurtle-kanban/board/reports';
import type { Relatives } from '@yurtle-kanban/board/structure';
import type { CodeLinks, ItemView } from '@yurtle-kanban/core';
import type { Cli } from '../../cli.ts';
import { presenter } from '../../entries/presenter.ts';
import { describeCode } from '../../terminal/code-links.ts';
import { priorityPaint, statusPaint } from '../../terminal/colors.ts';
import { escapeLine, escapeLines } from '../../terminal/escape.ts';
import { childrenTable } from '../../terminal/family.ts';
import { fields } from '../../terminal/table.ts';

/** `log` lists them all. */
const NEWEST_COMMITS = 10;

export default presenter<'show'>({
  isBrief: true,
  text: ({ cli, board, answer }) => describe(cli, board, answer),
});

function describe(cli: Cli, board: Board, item: ItemView & Relatives & CodeLinks & { whereabouts: string }): string {
  const { bold, dim, red } = cli.colors;
  const comments = item.comments.map(({ author, createdAt, content }) => {
    const byline = `${bold(escapeLine(author || 'Note'))} ${dim(toMinute(createdAt) ?? '')}`.trimEnd();
    return `${byline}\n${escapeLines(content).replace(/^(?=.)/gm, '  ')}`;
  });
  const ticked = item.criteria.filter(({ checked }) => checked).length;
  const facts = fields(cli, [
    ['Type', item.type],
    [
      'Status',
      item.inExtraColumn ? `${item.statusLabel} (${item.status})` : item.statusLabel,
      statusPaint(cli.colors, item.status),
    ],
    ['Resolution', item.resolution],
    ['Superseded by', item.supersededBy.join(', ')],
    ['Priority', item.priority, priorityPaint(cli.colors, item.priority)],
    ['Rank', item.priorityRank?.toString()],
    ['Value', item.valueSummary],
    ['Assignee', item.assignee],
    ['Tags', item.tags.join(', ')],
    ...shownFields(board, item).map((shown): [string, string] => {
      const parent = shown.field.implied && item.parentItem?.id === shown.value && item.parentItem;
      return [shown.label, parent ? `${parent.id}: ${parent.title}` : describeShown(shown)];
    }),
    ['Depends on', item.dependsOn.join(', ')],
    ['Waiting on', item.waitingOn.join(', '), red],
    ['Unblocks', item.unblocks.map(({ id }) => id).join(', ')],
    ['Related', item.related.join(', ')],
    ['Criteria', item.criteria.length > 0 ? `${ticked}/${item.criteria.length} checked` : null],
    ['Compute', item.computeRequirement],
    ['Created', item.created],
    ['Updated', item.updated === item.created ? null : toMinute(item.updated)],
    ['Can move to', item.nextColumnLabels.join(', ')],
    ['File', item.whereabouts],
  ]);
  const sections = [bold(escapeLine(`${item.id}: ${item.title}`)), facts, escapeLines(item.description ?? '')];
  return [
    ...sections,
    childrenTable({ cli, board }, item.id, item),
    describeCode(cli, item, NEWEST_COMMITS),
    comments.length > 0 ? dim(`Comments (${comments.length})`) : '',
    ...comments,
  ]
    .filter(Boolean)
    .join('\n\n');
}

function toMinute(text: string | null): string | undefined {
  const time = parseTime(text);
  return time === null ? undefined : localMinute(new Date(time));
}
