import type { ColumnView, Item } from '@yurtle-kanban/core';
import type { Session } from '../state/session.ts';
import { assigneeMark, priorityColor, priorityMark } from '../text/palette.ts';
import { headingOf } from './columns.ts';
import { cut, span, spread, widthOf } from './line.ts';
import type { Line, Pane, Size } from './model.ts';
import { highlighted, inset, pane, roomIn, scrolledTo } from './pane.ts';

const WIDEST_NAME = 16;

/** One line for each item, under the heading of its column. */
export function listPane(session: Session, size: Size): Pane {
  const { cards, scroll } = session;
  const [room, shown] = [roomIn(size.width), size.height - 2];
  const rows = cards.view.columns.flatMap((column): (ColumnView | Item)[] =>
    column.count > 0 ? [column, ...column.items] : [],
  );
  const cursor = cards.selected ? rows.indexOf(cards.selected) : 0;
  // The first item of a column brings its heading along.
  const before = Math.min(scroll.get('list') ?? 0, cards.row === 0 ? cursor - 1 : cursor);
  const first = scrolledTo(cursor, before, shown, rows.length);
  scroll.set('list', first);
  session.pageSize = Math.max(1, shown - 1);

  const visible = rows.slice(first, first + shown);
  const idWidth = Math.max(...visible.map((row) => ('items' in row ? 0 : widthOf([span(row.id)]))));
  const lines = visible.map((row) => {
    if ('items' in row) return inset(headingOf(row));
    return row === cards.selected
      ? highlighted(itemLine(row, idWidth, room), room)
      : inset(itemLine(row, idWidth, room));
  });
  return pane(size, {
    title: [span('List', 'bold')],
    lines,
    footnote: cards.selected ? `${cards.row + 1} of ${cards.column?.count} in ${cards.column?.name}` : '',
    hasFocus: session.focus === 'cards',
  });
}

function itemLine(item: Item, idWidth: number, room: number): Line {
  const start = [
    ...spread([span(item.id, 'bold')], [], idWidth + 1),
    span(priorityMark(item).padEnd(3), priorityColor(item.priority)),
    span(item.title),
  ];
  return spread(start, cut([span(assigneeMark(item), 'cyan')], Math.min(WIDEST_NAME, room >> 2)), room);
}
