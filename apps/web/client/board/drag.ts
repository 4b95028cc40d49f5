import { signal } from '@preact/signals';
import type { ListedCard } from '../../src/listings.ts';
import { type Carry, carry, drop, pickUp, stayingAt } from './carry.ts';
import { cardElement } from './keyboard.ts';
import type { Spot } from './layout.ts';

/** Where the copy of the card that follows the pointer is. */
export const ghost = signal({ left: 0, top: 0, width: 0 });

/** A shorter way is a click. */
const DRAG_FROM = 5;
const NEAR_LAST = 24;
const SCROLL_EDGE = 56;
const SCROLL_STEP = 12;
const SPRING: KeyframeAnimationOptions = { duration: 180, easing: 'cubic-bezier(0.3, 1.25, 0.5, 1)', fill: 'forwards' };

/** Follows a press on a card. A finger scrolls instead, and moves a card from its panel. */
export function startDrag(press: PointerEvent, card: ListedCard, from: Spot): void {
  if (press.button !== 0 || press.pointerType === 'touch' || (carry.value && !carry.value.isDropped)) return;
  const home = (press.currentTarget as Element).getBoundingClientRect();
  const pressed = new AbortController();
  const options = { signal: pressed.signal, capture: true };
  let pointer = press;
  let carried: Carry | undefined;

  const follow = (): void => {
    const [right, down] = [pointer.clientX - press.clientX, pointer.clientY - press.clientY];
    if (!carried && Math.hypot(right, down) < DRAG_FROM) return;
    ghost.value = { left: home.left + right, top: home.top + down, width: home.width };
    carried ??= pickUp(card, from, 'pointer');
    const over = overAt(pointer, carried);
    if (carry.value === carried && JSON.stringify(over) === JSON.stringify(carried.over)) return;
    carried = { ...carried, over };
    carry.value = carried;
  };
  const onMove = (event: PointerEvent): void => {
    pointer = event;
    follow();
  };
  const scroller = setInterval(() => carried && scrollAtEdges(pointer) && follow(), 16);
  const end = async (isDrop: boolean): Promise<void> => {
    pressed.abort();
    clearInterval(scroller);
    if (!carried) return;
    const dropped = { ...carried, isDropped: true };
    carry.value = dropped;
    if (isDrop) drop(carried);
    await new Promise(requestAnimationFrame);
    await settle(card, carried.over?.lane);
    if (carry.value === dropped) carry.value = null;
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    void end(false);
  };

  addEventListener('pointermove', onMove, options);
  addEventListener('pointerup', () => end(true), options);
  addEventListener('pointercancel', () => end(false), options);
  addEventListener('keydown', onKeyDown, options);
}

/** Below the last card of another column is no place in particular, so a plain move ranks nothing. */
function overAt({ clientX, clientY }: PointerEvent, carried: Carry): Carry['over'] {
  // A message or the selection's bar may lie over the column.
  const target = document.elementsFromPoint(clientX, clientY).find((each) => each.matches('[data-lane]'));
  if (!(target instanceof HTMLElement)) return undefined;
  const spot = { lane: target.dataset.lane as string, column: target.dataset.id as string };
  const staying = stayingAt(spot, carried).map(({ id }) => id);
  const rows = [...target.querySelectorAll<HTMLElement>('[data-item]')]
    .map((row) => ({ index: staying.indexOf(row.dataset.item as string), box: row.getBoundingClientRect() }))
    .filter(({ index }) => index >= 0);
  const next = rows.find(({ box }) => clientY < box.top + box.height / 2);
  const last = rows.at(-1);
  const isHome = spot.lane === carried.from.lane && spot.column === carried.from.column;
  const atEnd = last && (isHome || clientY < last.box.bottom + NEAR_LAST) ? last.index + 1 : null;
  return { ...spot, index: next?.index ?? atEnd };
}

function scrollAtEdges({ clientX: x, clientY: y }: PointerEvent): boolean {
  const board = document.querySelector('.board');
  if (!board) return false;
  const { left, right, top, bottom } = board.getBoundingClientRect();
  const across = Number(x > right - SCROLL_EDGE) - Number(x < left + SCROLL_EDGE);
  const down = Number(y > bottom - SCROLL_EDGE) - Number(y < top + SCROLL_EDGE);
  const column = document.elementFromPoint(x, y)?.closest('.column')?.querySelector('.cards');
  board.scrollLeft += across * SCROLL_STEP;
  (column ?? board).scrollTop += down * SCROLL_STEP;
  return across !== 0 || down !== 0;
}

/** Flies the copy to where the card is now. */
async function settle({ path }: ListedCard, lane: string | undefined): Promise<void> {
  if (matchMedia('(prefers-reduced-motion: reduce)').matches) return;
  const place = cardElement(path, lane)?.getBoundingClientRect();
  const target = place ? { translate: `${place.left}px ${place.top}px`, rotate: '0deg' } : { opacity: 0 };
  await document.querySelector('.ghost')?.animate(target, SPRING).finished;
}
