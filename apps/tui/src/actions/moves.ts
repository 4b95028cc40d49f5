import { columnOf, movesOf } from '@yurtle-kanban/board';
import type { Item } from '@yurtle-kanban/core';
import type { Session } from '../state/session.ts';
import { menu } from './menu.ts';
import { startWrite } from './write.ts';

export function askWhereTo(session: Session, item: Item): void {
  const { board, view, columnIndex } = session.cards;
  const { columns } = movesOf(board, item);
  if (columns.length === 0) {
    session.notices.say(`No move leads out of ${columnOf(board.settingsOf(item), item).name}`, 'warning');
    return;
  }
  const placeOf = (id: string): number => view.columns.findIndex((column) => column.id === id);
  const inOrder = columns.toSorted((a, b) => (placeOf(a.id) >>> 0) - (placeOf(b.id) >>> 0));
  const choices = inOrder.map(({ id, name }) => ({
    label: name,
    choose: () => startWrite(session, 'move', { id: item.id, status: id }),
  }));
  const onward = inOrder.findIndex(({ id }) => placeOf(id) > columnIndex);
  menu(session, `Move ${item.id} to`, choices, Math.max(0, onward));
}

export function moveSideways(session: Session, item: Item, step: 1 | -1): void {
  const column = session.cards.view.columns[session.cards.columnIndex + step];
  if (column) startWrite(session, 'move', { id: item.id, status: column.id });
}

export function reorder(session: Session, item: Item, step: 1 | -1): void {
  const { column, row } = session.cards;
  const other = column?.items[row + step];
  if (item.finished) session.notices.say('Finished items stand newest first', 'warning');
  else if (other) startWrite(session, 'rank', { id: item.id, [step > 0 ? 'after' : 'before']: other.id });
}
