import { type Board, columnOf, parseTime } from '@yurtle-kanban/board';
import { describeShown, shownFields } from '@yurtle-kanban/board/fields';
import { localMinute } from '@yurtle-kanban/board/reports';
import type { Item } from '@yurtle-kanban/core';
import type { Detail } from '../state/session.ts';
import { assigneeMark, priorityColor, statusColor } from '../text/palette.ts';
import { joined, span, spread, widthOf, wrapLine } from './line.ts';
import { markdownLines } from './markdown.ts';
import type { Line, Style } from './model.ts';

const NEWEST_COMMITS = 5;

export function detailLines(board: Board, item: Detail, width: number): Line[] {
  const section = (heading: string, lines: Line[]): Line[] =>
    lines.length > 0 ? [[span(heading, 'bold', 'cyan')], ...lines.flatMap((line) => wrapLine(line, width))] : [];
  const child = (each: Item): Line => [
    each.finished ? span('[x] ', 'green') : span('[ ] '),
    span(`${each.id} `, 'bold'),
    span(each.title),
  ];
  const comments = item.comments.map(({ author, createdAt, content }) => [
    [span(author || 'Note', 'bold', 'magenta'), span(` ${minuteOf(createdAt)}`, 'dim')],
    ...markdownLines(content, width - 2).map((line) => [span('  '), ...line]),
  ]);
  const parts = [
    [...wrapLine([span(item.title, 'bold')], width), ...wrapLine(summary(board, item), width)],
    facts(board, item, width),
    markdownLines(item.description ?? '', width),
    section(
      `Subtasks ${item.progress?.done}/${item.progress?.total}`,
      item.children.map((each) => child(each.item)),
    ),
    section(
      'Commits',
      item.commits
        .slice(0, NEWEST_COMMITS)
        .map(({ commit, subject }) => [span(commit.slice(0, 7), 'dim'), span(` ${subject}`)]),
    ),
    ...comments,
  ];
  return parts.filter((lines) => lines.length > 0).flatMap((lines, index) => (index === 0 ? lines : [[], ...lines]));
}

function summary(board: Board, item: Detail): Line {
  const ticked = item.criteria.filter(({ checked }) => checked).length;
  const parts = [
    span(item.type, 'dim'),
    span(columnOf(board.settingsOf(item), item).name, statusColor(item.status)),
    span(item.priority ?? '', priorityColor(item.priority)),
    span(assigneeMark(item), 'cyan'),
    span(item.criteria.length > 0 ? `${ticked}/${item.criteria.length} criteria` : '', 'dim'),
  ];
  return joined(parts, span(' · ', 'dim'));
}

function facts(board: Board, item: Detail, width: number): Line[] {
  const all: [label: string, value: string | null, ...styles: Style[]][] = [
    ['Resolution', item.resolution],
    ['Superseded by', item.supersededBy.join(', ')],
    ['Tags', item.tags.join(', ')],
    ...shownFields(board, item).map((shown): [string, string] => [shown.label, describeShown(shown)]),
    ['Depends on', item.dependsOn.join(', ')],
    ['Waiting on', item.waitingOn.join(', '), 'red'],
    ['Unblocks', item.unblocks.map(({ id }) => id).join(', ')],
    ['Related', item.related.join(', ')],
    ['Created', item.created],
    ['Updated', item.updated === item.created ? null : minuteOf(item.updated)],
  ];
  const given = all.filter(([, value]) => value);
  const labelWidth = Math.min(width >> 1, Math.max(0, ...given.map(([label]) => widthOf([span(label)]))) + 2);
  return given.flatMap(([label, value, ...styles]) =>
    wrapLine([span(value ?? '', ...styles)], width - labelWidth).map((line, index) => [
      ...spread([span(index === 0 ? label : '', 'dim')], [], labelWidth),
      ...line,
    ]),
  );
}

function minuteOf(text: string | null): string {
  const time = parseTime(text);
  return time === null ? '' : localMinute(new Date(time));
}
