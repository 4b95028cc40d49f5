import { signal } from '@preact/signals';
import type { ListedCard } from '../../src/listings.ts';
import { select } from '../state/selection.ts';
import { announcement } from '../state/toasts.ts';
import { type Carry, carry, drop, hasPlaces, pickUp, placeOf, stayingAt } from './carry.ts';
import { cardsAt, type Spot, shown } from './layout.ts';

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

/** An item with several values is in several lanes. */
export function cardElement(path: string, lane?: string): HTMLElement | null {
  const all = [...document.querySelectorAll<HTMLElement>(`.cards [data-path="${CSS.escape(path)}"]`)];
  return all.find((each) => each.closest<HTMLElement>('[data-lane]')?.dataset.lane === lane) ?? all[0] ?? null;
}

export function enterBoard(): void {
  const cards = shown.lanes.flatMap(({ cells }) => cells.flatMap((cell) => cell.cards));
  focusCard(cards.find(({ path }) => path === cursor.value) ?? cards[0]);
}

/** Acts on a key that was pressed on a card. Gives whether the key meant anything. */
export function onCardKey({ key, shiftKey }: KeyboardEvent, card: ListedCard, spot: Spot, canMove: boolean): boolean {
  if (carry.value && !carry.value.isDropped) return onCarryKey(key, carry.value);
  if (key === ' ' && canMove) {
    carry.value = pickUp(card, spot, 'keyboard');
    announcement.value = `Picked up ${card.id}. Choose a place with the arrow keys, then press Space.`;
    return true;
  }
  const [across, down] = [SIDEWAYS[key], DOWNWARDS[key]];
  if (across) {
    const filled = shown.columns.map(({ id }) => cardsAt({ ...spot, column: id })).filter((cards) => cards.length > 0);
    const place = filled.indexOf(cardsAt(spot));
    const row = cardsAt(spot).findIndex(({ path }) => path === card.path);
    focusCard(nearest(filled[place + across] ?? [], row), spot.lane);
  } else if (down) {
    const column = shown.lanes.flatMap(({ value: lane }) =>
      cardsAt({ ...spot, lane }).map((each) => ({ lane, card: each })),
    );
    const row = column.findIndex((each) => each.lane === spot.lane && each.card.path === card.path);
    const next = nearest(column, row + down);
    const ends = [row, next ? column.indexOf(next) : row];
    if (shiftKey) select(column.slice(Math.min(...ends), Math.max(...ends) + 1).map((each) => each.card.id));
    focusCard(next?.card, next?.lane);
  }
  return Boolean(across || down);
}

export function putBack(): void {
  if (carry.value?.by !== 'keyboard') return;
  announcement.value = `Put ${carry.value.card.id} back.`;
  carry.value = null;
}

function onCarryKey(key: string, carried: Carry): boolean {
  if (carried.by === 'pointer' || key === 'Tab' || !carried.over) return false;
  const [across, down] = [SIDEWAYS[key], DOWNWARDS[key]];
  if (across || down) {
    const next = {
      ...carried,
      over: across ? sideways(carried.over, across) : downwards(carried, carried.over, down ?? 0),
    };
    const place = placeOf(next);
    const heading = shown.columns.find(({ id }) => id === next.over.column)?.name;
    const lane = shown.field && (next.over.lane || `no ${shown.field}`);
    announcement.value = [heading, lane, place && `${place.side} ${place.id}`].filter(Boolean).join(', ');
    carry.value = next;
  } else if (key === 'Escape') {
    putBack();
  } else if (key === ' ' || key === 'Enter') {
    carry.value = null;
    drop(carried);
    focusCard(carried.card, carried.over.lane);
  }
  return true;
}

type Over = NonNullable<Carry['over']>;

function sideways(over: Over, step: number): Over {
  const column = shown.columns[shown.columns.findIndex(({ id }) => id === over.column) + step];
  return column ? { lane: over.lane, column: column.id, index: null } : over;
}

/** Past the end of a lane lies the next. */
function downwards(carried: Carry, over: Over, step: number): Over {
  const last = stayingAt(over, carried).length;
  const own = cardsAt(over).findIndex(({ path }) => path === carried.card.path);
  const wanted = (over.index ?? (own >= 0 ? own : step > 0 ? -1 : last + 1)) + step;
  const isInside = hasPlaces(over) && last > 0 && wanted >= 0 && wanted <= last;
  const lane = shown.lanes[shown.lanes.findIndex(({ value }) => value === over.lane) + step];
  if (!isInside && lane && Math.abs(step) === 1) return { lane: lane.value, column: over.column, index: null };
  return { ...over, index: Math.max(0, Math.min(last, wanted)) };
}

function nearest<Entry>(list: readonly Entry[], index: number): Entry | undefined {
  return list[Math.max(0, Math.min(list.length - 1, index))];
}

function focusCard(card: ListedCard | undefined, lane?: string): void {
  if (!card) return;
  cursor.value = card.path;
  // Preact has queued its render by now, so this runs when the card is in the page.
  queueMicrotask(() => cardElement(card.path, lane)?.focus());
}
