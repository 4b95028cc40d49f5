import { signal } from '@preact/signals';
import type { CardJson, ColumnJson } from '../../src/contract.ts';
import { announcement } from '../state/toasts.ts';
import { type Carry, carry, drop } from './carry.ts';

/** The path of the card that had the focus last. Its column keeps it in the page, however far it is scrolled. */
export const cursor = signal<string | null>(null);

const SIDEWAYS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };
const DOWNWARDS: Record<string, number> = {
  ArrowUp: -1,
  ArrowDown: 1,
  PageUp: -8,
  PageDown: 8,
  Home: Number.NEGATIVE_INFINITY,
  End: Number.POSITIVE_INFINITY,
};

export function cardElement(path: string): HTMLElement | null {
  return document.querySelector(`.column [data-path="${CSS.escape(path)}"]`);
}

export function enterBoard(columns: readonly ColumnJson[]): void {
  const cards = columns.flatMap((column) => column.cards);
  focusCard(cards.find(({ path }) => path === cursor.value) ?? cards[0]);
}

/** Acts on a key that was pressed on a card. Gives whether the key meant anything. */
export function onCardKey(key: string, card: CardJson, columns: readonly ColumnJson[], canMove: boolean): boolean {
  if (carry.value) return onCarryKey(key, carry.value, columns);
  const filled = columns.filter(({ cards }) => cards.length > 0);
  const place = filled.findIndex(({ cards }) => cards.includes(card));
  const row = filled[place]?.cards.indexOf(card) ?? 0;
  if (key === ' ' && canMove) {
    carry.value = { card, over: filled[place], by: 'keyboard' };
    announcement.value = `Picked up ${card.id}. Choose a column with the arrow keys, then press Space.`;
    return true;
  }
  if (!(key in SIDEWAYS || key in DOWNWARDS)) return false;
  const cards = filled[place + (SIDEWAYS[key] ?? 0)]?.cards ?? [];
  focusCard(cards[Math.max(0, Math.min(cards.length - 1, row + (DOWNWARDS[key] ?? 0)))]);
  return true;
}

export function putBack(): void {
  if (carry.value?.by !== 'keyboard' || carry.value.isDropped) return;
  announcement.value = `Put ${carry.value.card.id} back.`;
  carry.value = null;
}

function onCarryKey(key: string, carried: Carry, columns: readonly ColumnJson[]): boolean {
  if (carried.by === 'pointer' || key === 'Tab') return false;
  if (carried.isDropped) return true;
  const over = columns[columns.findIndex(({ id }) => id === carried.over?.id) + (SIDEWAYS[key] ?? Number.NaN)];
  if (over) {
    carry.value = { ...carried, over };
    announcement.value = over.name;
  } else if (key === 'Escape') {
    putBack();
  } else if (key === ' ' || key === 'Enter') {
    void drop(carried).then(() => {
      carry.value = null;
      focusCard(carried.card);
    });
  }
  return true;
}

function focusCard(card: CardJson | undefined): void {
  if (!card) return;
  cursor.value = card.path;
  // Preact has queued its render by now, so this runs when the card is in the page.
  queueMicrotask(() => cardElement(card.path)?.focus());
}
