import { signal } from '@preact/signals';
import type { CardJson, ColumnJson } from '../../src/contract.ts';
import { carry, drop } from './carry.ts';
import { cardElement } from './keyboard.ts';

/** Where the copy of the card that follows the pointer is. */
export const ghost = signal({ left: 0, top: 0, width: 0 });

/** A shorter way is a click. */
const DRAG_FROM = 5;
const SCROLL_EDGE = 56;
const SCROLL_STEP = 12;
const SPRING: KeyframeAnimationOptions = { duration: 280, easing: 'cubic-bezier(0.3, 1.25, 0.5, 1)', fill: 'forwards' };

/** Follows a press on a card. A finger scrolls instead, and moves a card from its panel. */
export function startDrag(press: PointerEvent, card: CardJson, columns: readonly ColumnJson[]): void {
  if (press.button !== 0 || press.pointerType === 'touch' || carry.value) return;
  const home = (press.currentTarget as Element).getBoundingClientRect();
  const pressed = new AbortController();
  const options = { signal: pressed.signal, capture: true };
  let pointer = press;

  const follow = (): void => {
    const [right, down] = [pointer.clientX - press.clientX, pointer.clientY - press.clientY];
    if (!carry.value && Math.hypot(right, down) < DRAG_FROM) return;
    ghost.value = { left: home.left + right, top: home.top + down, width: home.width };
    const id = document.elementFromPoint(pointer.clientX, pointer.clientY)?.closest('.column')?.getAttribute('data-id');
    const over = columns.find((column) => column.id === id);
    if (!carry.value || carry.value.over !== over) carry.value = { card, over, by: 'pointer' };
  };
  const onMove = (event: PointerEvent): void => {
    pointer = event;
    follow();
  };
  const scroller = setInterval(() => carry.value && scrollAtEdges(pointer.clientX) && follow(), 16);
  const end = async (isDrop: boolean): Promise<void> => {
    pressed.abort();
    clearInterval(scroller);
    if (!carry.value) return;
    await drop(isDrop ? carry.value : { ...carry.value, over: undefined });
    await settle(card);
    carry.value = null;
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

function scrollAtEdges(x: number): boolean {
  const board = document.querySelector('.board');
  if (!board) return false;
  const { left, right } = board.getBoundingClientRect();
  const direction = Number(x > right - SCROLL_EDGE) - Number(x < left + SCROLL_EDGE);
  board.scrollLeft += direction * SCROLL_STEP;
  return direction !== 0;
}

/** Flies the copy to where the card is now, which after a refusal is where it came from. */
async function settle({ path }: CardJson): Promise<void> {
  if (matchMedia('(prefers-reduced-motion: reduce)').matches) return;
  const place = cardElement(path)?.getBoundingClientRect();
  const target = place ? { translate: `${place.left}px ${place.top}px`, rotate: '0deg' } : { opacity: 0 };
  await document.querySelector('.ghost')?.animate(target, SPRING).finished;
}
