import type { JSX } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import type { ListedCard } from '../../src/listings.ts';
import { hasPlanning } from '../parts/facts.tsx';
import { Card } from './card.tsx';
import { carry, placeOf } from './carry.ts';
import { cursor } from './keyboard.ts';
import type { Spot } from './layout.ts';

interface Props {
  spot: Spot;
  cards: readonly ListedCard[];
  /** Room is kept for those that are not fetched yet. */
  total: number;
  /** The pixels in view. Without them every card is drawn. */
  seen?: readonly [top: number, bottom: number];
  onNeed?(count: number): void;
}

/** A card and the gap below it. */
const ROW_HEIGHT = 86;
const PLANNING_HEIGHT = 22;
const FETCH_AHEAD_ROWS = 12;

export function CardList({ spot, cards, total, seen, onNeed }: Props): JSX.Element {
  const tops = useMemo(() => {
    let top = 0;
    return [0, ...cards.map((card) => (top += ROW_HEIGHT + (hasPlanning(card) ? PLANNING_HEIGHT : 0)))];
  }, [cards]);
  const topOf = (row: number): number => tops[row] as number;
  const rowAt = (y: number): number =>
    y < topOf(cards.length)
      ? Math.max(0, tops.findIndex((top) => top > y) - 1)
      : cards.length + Math.floor((y - topOf(cards.length)) / ROW_HEIGHT);
  const [from, to] = seen ? [rowAt(seen[0]), rowAt(seen[1]) + 1] : [0, cards.length];
  const cursorRow = useMemo(() => cards.findIndex(({ path }) => path === cursor.value), [cards, cursor.value]);
  const rows = cards.slice(from, to).map((_, index) => from + index);
  if (cursorRow >= 0 && cursorRow < from) rows.unshift(cursorRow);
  if (cursorRow >= to) rows.push(cursorRow);

  const needed = Math.min(total, to + FETCH_AHEAD_ROWS);
  useEffect(() => void (cards.length < needed && onNeed?.(needed)), [cards.length, needed]);

  const over = carry.value?.over;
  const isOver = over?.lane === spot.lane && over.column === spot.column && !carry.value?.isDropped;
  const place = isOver && carry.value ? placeOf(carry.value) : undefined;
  const gap = place && cards.findIndex(({ id }) => id === place.id) + Number(place.side === 'after');
  const line = useRef<HTMLDivElement>(null);
  useEffect(() => void (carry.value?.by === 'keyboard' && line.current?.scrollIntoView({ block: 'nearest' })), [gap]);

  return (
    <div class="card-list">
      <ul style={{ height: `${topOf(cards.length) + (total - cards.length) * ROW_HEIGHT}px` }}>
        {rows.map((row) => (
          <li
            key={cards[row]?.path}
            aria-posinset={row + 1}
            aria-setsize={total}
            data-item={cards[row]?.id}
            style={{ top: `${topOf(row)}px`, height: `${topOf(row + 1) - topOf(row)}px` }}
          >
            <Card
              card={cards[row] as ListedCard}
              spot={spot}
              isTabStop={row === (cursorRow < 0 ? rows[0] : cursorRow)}
            />
          </li>
        ))}
      </ul>
      {gap !== undefined && <div ref={line} class="drop-line" style={{ top: `${topOf(gap)}px` }} />}
    </div>
  );
}
