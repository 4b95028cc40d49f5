import type { ColumnView, Item } from '@yurtle-kanban/core';
import type { Session } from '../state/session.ts';
import { assigneeMark, priorityColor, priorityMark, statusColor } from '../text/palette.ts';
import { sum, widen } from '../text/shares.ts';
import { textWidth, wrap } from '../text/width.ts';
import { cut, joined, span, spread, widthOf, wrapLine } from './line.ts';
import type { Line, Pane, Size } from './model.ts';
import { highlighted, inset, pane, roomIn } from './pane.ts';

const NARROWEST = 20;
const COMFORTABLE = 30;
const TITLE_LINES = 2;

/** The columns around the cursor that fit. If some do not, a line above names them all. */
export function columnPanes(session: Session, { width, height }: Size): { panes: Pane[]; tabs?: Line } {
  const { columns } = session.cards.view;
  const { first, end } = visibleRange(session, width);
  const shown = columns.slice(first, end);
  const hasTabs = shown.length < columns.length;
  const panes = widthsOf(shown, width).map((each, index) =>
    columnPane(session, shown[index] as ColumnView, { width: each, height: hasTabs ? height - 1 : height }),
  );
  return hasTabs ? { panes, tabs: tabs(session, first, end, width) } : { panes };
}

export function headingOf(column: ColumnView): Line {
  return [span(column.name, 'bold', statusColor(column.status)), span(' '), ...countOf(column)];
}

function countOf({ count, wipLimit, exceeded }: ColumnView): Line {
  return [span(wipLimit === null ? `${count}` : `${count}/${wipLimit}`, exceeded.length > 0 ? 'red' : 'dim')];
}

function leastWidth(column: ColumnView): number {
  const words = headingOf(column).flatMap(({ text }) => text.split(' ').map(textWidth));
  return column.count > 0 ? NARROWEST : Math.min(NARROWEST, Math.max(...words) + 4);
}

function visibleRange({ cards, scroll }: Session, width: number): { first: number; end: number } {
  const least = cards.view.columns.map(leastWidth);
  const fits = (from: number, to: number): boolean => sum(least.slice(from, to)) <= width;
  let first = Math.min(scroll.get('columns') ?? 0, cards.columnIndex);
  let end = cards.columnIndex + 1;
  while (first < cards.columnIndex && !fits(first, end)) first++;
  while (end < least.length && fits(first, end + 1)) end++;
  while (first > 0 && fits(first - 1, end)) first--;
  scroll.set('columns', first);
  return { first, end };
}

/** Empty columns get their whole heading only once the others are comfortable. */
function widthsOf(columns: ColumnView[], width: number): number[] {
  const goals = [
    columns.map(({ count }) => (count > 0 ? COMFORTABLE : 0)),
    columns.map((column) => widthOf(headingOf(column)) + 4),
    columns.map(({ count }) => (count > 0 ? width : 0)),
    columns.map(() => width),
  ];
  const least = columns.map((column) => Math.min(width, leastWidth(column)));
  return goals.reduce((widths, goal) => widen(widths, goal, width), least);
}

function tabs({ cards }: Session, first: number, end: number, width: number): Line {
  const { columns } = cards.view;
  const names = (hidden: ColumnView[]): string => hidden.map(({ name, count }) => `${name} ${count}`).join(' · ');
  const [left, right] = [names(columns.slice(0, first)), names(columns.slice(end))];
  const onward = cut([span(right && `${right} ›`, 'dim')], left ? width >> 1 : width - 2);
  return inset(spread([span(left && `‹ ${left}`, 'dim')], onward, width - 2));
}

function columnPane(session: Session, column: ColumnView, size: Size): Pane {
  const { cards, scroll } = session;
  const room = roomIn(size.width);
  const isCurrent = column === cards.column;
  const hasFocus = isCurrent && session.focus === 'cards';
  const title = headingOf(column);
  if (column.count === 0) {
    const fits = widthOf(title) <= room;
    const lines = [
      ...(fits ? [] : wrapLine(title.slice(0, 1), room).map(inset)),
      isCurrent ? [span('▌', 'green')] : [],
    ];
    return pane(size, { title: fits ? title : countOf(column), lines, hasFocus });
  }
  const row = cards.rowIn(column);
  const card = (index: number): Line[] => cardLines(column.items[index] as Item, room, isCurrent && index === row);
  // The last card needs no gap below it.
  const firstToShow = (last: number): number => {
    let [first, used] = [last, card(last).length];
    while (first > 0 && used + 1 + card(first - 1).length <= size.height - 2) used += 1 + card(--first).length;
    return first;
  };
  const key = `column ${column.id}`;
  const first = Math.min(Math.max(scroll.get(key) ?? 0, firstToShow(row)), row, firstToShow(column.items.length - 1));
  scroll.set(key, first);
  const lines: Line[] = [];
  let end = first;
  while (end < column.items.length && lines.length < size.height - 2) lines.push(...card(end++), []);
  if (hasFocus) session.pageSize = Math.max(1, end - first - 1);
  return pane(size, { title, lines, hasFocus, footnote: isCurrent ? `${row + 1} of ${column.count}` : '' });
}

function cardLines(item: Item, room: number, isSelected: boolean): Line[] {
  const name = joined([span(item.id, 'bold'), span(priorityMark(item), priorityColor(item.priority))], span(' '));
  const rest = room - widthOf(name) - 1;
  const lines = [
    spread(name, rest >= 4 ? cut([span(assigneeMark(item), 'cyan')], rest) : [], room),
    ...wrap(span(item.title).text, room, room < 24 ? TITLE_LINES + 1 : TITLE_LINES).map((text) => [span(text)]),
  ];
  return lines.map((line) => (isSelected ? highlighted(line, room) : inset(line)));
}
