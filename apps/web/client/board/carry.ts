import { signal } from '@preact/signals';
import type { ListedCard } from '../../src/listings.ts';
import { nameOf } from '../actions/writes.ts';
import { change } from '../state/change.ts';
import type { Expected } from '../state/expected.ts';
import { sameValue } from '../state/fields.ts';
import { isForceable, notDone } from '../state/move.ts';
import { listed, selection, targets } from '../state/selection.ts';
import { cardsAt, type Spot, shown } from './layout.ts';

export interface Carry {
  card: ListedCard;
  /** The card, or the whole selection if the card is in it. */
  cards: readonly ListedCard[];
  from: Spot;
  /** Where it would be dropped. `index` counts the cards that stay, and is null for no place in particular. */
  over: (Spot & { index: number | null }) | undefined;
  by: 'pointer' | 'keyboard';
  /** It is put down, and its copy is still flying there. */
  isDropped?: boolean;
}

type Step = { do: string; id: string } & Record<string, unknown>;

/** The card that is on its way to another place. */
export const carry = signal<Carry | null>(null);

export function pickUp(card: ListedCard, from: Spot, by: Carry['by']): Carry {
  const cards = selection.value.has(card.id) ? targets().flatMap((id) => listed.value.get(id) ?? []) : [card];
  return { card, cards, from, by, over: { ...from, index: null } };
}

export function stayingAt(spot: Spot, { cards }: Carry): ListedCard[] {
  const carried = new Set(cards.map(({ id }) => id));
  return cardsAt(spot).filter(({ id }) => !carried.has(id));
}

/** Finished work stands by date, so it has no places to choose from. */
export function hasPlaces({ column }: Spot): boolean {
  return shown.columns.some(({ id, is_ranked }) => id === column && is_ranked);
}

/** The card beside which it would be ranked. Undefined if that changes nothing. */
export function placeOf(carried: Carry): Expected['place'] {
  const { over } = carried;
  if (!over || over.index === null || !hasPlaces(over)) return undefined;
  const staying = stayingAt(over, carried);
  const now = cardsAt(over).slice(over.index);
  if (carried.cards.every(({ id }, index) => now[index]?.id === id)) return undefined;
  const [next, last] = [staying[over.index], staying.at(-1)];
  return next ? { side: 'before', id: next.id } : last && { side: 'after', id: last.id };
}

/** Asks for the new column, lane and place in one write. */
export function drop(carried: Carry): void {
  const { cards, over, from } = carried;
  if (!over) return;
  const { field } = shown;
  const moved = cards.filter(({ column }) => column !== over.column).map(({ id }) => id);
  const place = placeOf(carried);
  const ordered = place?.side === 'after' ? cards.toReversed() : cards;
  const updated = field && over.lane !== from.lane ? cards : [];
  const steps: Step[] = [
    ...updated.map((card) => ({ do: 'update', id: card.id, set: { [field as string]: laneValue(card, from, over) } })),
    ...(moved.length > 0 ? [{ do: 'move', id: moved.join(), status: over.column }] : []),
    ...(place ? ordered.map(({ id }) => ({ do: 'rank', id, [place.side]: place.id })) : []),
  ];
  const ids = cards.map(({ id }) => id);
  const to = moved.length > 0 ? shown.columns.find(({ id }) => id === over.column)?.name : undefined;
  if (steps.length > 0) run(steps, ids, `Moved ${nameOf(ids)}${to ? ` to ${to}` : ''}`);
}

function run(steps: readonly Step[], ids: readonly string[], success: string): void {
  const [{ do: name, ...input }] = steps as [Step];
  const canForce = steps.some((step) => step.do === 'move' && !step.force);
  const forced = steps.map((step) => (step.do === 'move' ? { ...step, force: true } : step));
  const anyway = { label: 'Move anyway', run: () => run(forced, ids, success) };
  void change(steps.length > 1 ? 'apply' : name, steps.length > 1 ? { plan: steps } : input, {
    success,
    failure: notDone(ids, 'moved'),
    remedy: (error) => (canForce && isForceable(error) ? anyway : undefined),
  });
}

/** In a list, the new lane's value takes the place of the old lane's, and the others stay. */
function laneValue(card: ListedCard, from: Spot, to: Spot): string | string[] {
  const now = card.values[shown.field as string];
  if (!Array.isArray(now) || to.lane === '') return to.lane;
  return [...now.filter((entry) => !sameValue(entry, from.lane) && !sameValue(entry, to.lane)), to.lane];
}
