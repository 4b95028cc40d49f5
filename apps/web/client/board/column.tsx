import type { JSX } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import type { CardJson, ColumnJson } from '../../src/contract.ts';
import { StatusMark } from '../parts/marks.tsx';
import { Card } from './card.tsx';
import { carry } from './carry.ts';
import { cursor } from './keyboard.ts';
import { useVisibleRows } from './visible-rows.ts';

interface Props {
  column: ColumnJson;
  columns: readonly ColumnJson[];
  onNeedMore(): void;
}

/** A card and the gap below it, as board.css sets them. */
const ROW_HEIGHT = 86;
const FETCH_AHEAD_ROWS = 100;

export function Column({ column, columns, onNeedMore }: Props): JSX.Element {
  const { cards, total, wip_limit: limit } = column;
  const section = useRef<HTMLElement>(null);
  const scroller = useRef<HTMLDivElement>(null);
  const [from, to] = useVisibleRows(scroller, ROW_HEIGHT);
  const cursorRow = useMemo(() => cards.findIndex(({ path }) => path === cursor.value), [cards, cursor.value]);
  const rows = cards.slice(from, to).map((_, index) => from + index);
  if (cursorRow >= 0 && cursorRow < from) rows.unshift(cursorRow);
  if (cursorRow >= to) rows.push(cursorRow);

  const needsMore = cards.length < Math.min(total, to + FETCH_AHEAD_ROWS);
  useEffect(() => void (needsMore && onNeedMore()), [needsMore, onNeedMore]);
  const isOver = carry.value?.over?.id === column.id;
  const isKeyedTo = isOver && carry.value?.by === 'keyboard';
  useEffect(() => void (isKeyedTo && section.current?.scrollIntoView({ inline: 'nearest' })), [isKeyedTo]);

  return (
    <section
      ref={section}
      class="column"
      aria-label={column.name}
      data-id={column.id}
      data-drop={dropState(column)}
      data-over={isOver || undefined}
    >
      <header>
        <StatusMark status={column.status} />
        <h2>{column.name}</h2>
        <span class="count">{total.toLocaleString('en')}</span>
        {(limit !== null || column.over_limit) && (
          <span class={column.over_limit ? 'limit exceeded tone-red' : 'limit'} title="Work-in-progress limit">
            {column.over_limit ? 'Over limit' : 'Limit'} {limit}
          </span>
        )}
      </header>
      <div ref={scroller} class="cards">
        <ul style={{ height: `${total * ROW_HEIGHT}px` }}>
          {rows.map((row) => (
            <li
              key={cards[row]?.path}
              aria-posinset={row + 1}
              aria-setsize={total}
              style={{ top: `${row * ROW_HEIGHT}px` }}
            >
              <Card
                card={cards[row] as CardJson}
                columns={columns}
                isTabStop={row === (cursorRow < 0 ? rows[0] : cursorRow)}
              />
            </li>
          ))}
        </ul>
        {total === 0 && <p class="column-empty">No items</p>}
      </div>
    </section>
  );
}

/** Only a hint. The server judges the move. */
function dropState({ id }: ColumnJson): 'home' | 'open' | 'closed' | undefined {
  const card = carry.value?.card;
  if (!card) return undefined;
  if (id === card.column) return 'home';
  return card.next_columns.includes(id) ? 'open' : 'closed';
}
