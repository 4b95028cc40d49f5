import type { Session } from '../state/session.ts';

/** Through the cards, or through the text of the pane that has the focus. */
export async function goDown(session: Session, steps: number): Promise<void> {
  const { cards, focus, scroll } = session;
  if (focus !== 'cards') {
    scroll.set(focus, Number.isFinite(steps) ? Math.max(0, (scroll.get(focus) ?? 0) + steps) : Math.max(0, steps));
    return;
  }
  if (session.layout === 'columns') return cards.goTo(cards.columnIndex, cards.row + steps);
  const places = cards.view.columns.flatMap(({ items }, column) => items.map((_, row) => ({ column, row })));
  const at = places.findIndex(({ column, row }) => column === cards.columnIndex && row === cards.row);
  const place = places[Math.max(0, Math.min(at + steps, places.length - 1))];
  if (place) await cards.goTo(place.column, place.row);
}

/** To the next column, or from an open item to the next one. A list has no place in an empty column. */
export async function goRight(session: Session, step: 1 | -1): Promise<void> {
  const { cards, focus, layout } = session;
  if (focus === 'detail') return cards.goTo(cards.columnIndex, cards.row + step);
  let index = cards.columnIndex + step;
  while (layout === 'list' && cards.view.columns[index]?.count === 0) index += step;
  await cards.goTo(index);
}

export async function switchLayout(session: Session): Promise<void> {
  await session.cards.read({ wantsAll: true });
  session.layout = session.layout === 'list' ? 'columns' : 'list';
  session.focus = 'cards';
  if (session.layout === 'list' && !session.cards.selected) await goDown(session, 1);
}

export async function openItem(session: Session): Promise<void> {
  if (session.focus === 'detail') session.focus = 'cards';
  else if (await session.readDetail()) session.focus = 'detail';
}

export async function goBack(session: Session): Promise<void> {
  if (session.focus !== 'cards') session.focus = 'cards';
  else if (session.cards.filter !== '') await session.cards.read({ filter: '' });
}
