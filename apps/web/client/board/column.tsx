import { Ellipsis } from 'lucide-preact';
import type { JSX, RefObject } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { LaneJson } from '../../src/listings.ts';
import { StatusMark } from '../parts/marks.tsx';
import { useProject } from '../state/project.ts';
import { CardList } from './card-list.tsx';
import { carry } from './carry.ts';
import { openColumnMenu } from './column-menu.ts';
import type { BoardColumn, Spot } from './layout.ts';
import { useSeenPart } from './seen-part.ts';

interface HeaderProps {
  column: BoardColumn;
  isFolded: boolean;
  onFold(): void;
}

interface Props extends HeaderProps {
  cell: LaneJson['cells'][number];
  onNeed(count: number): void;
}

/** On a board without lanes, where each column scrolls by itself. */
export function Column({ cell, onNeed, ...header }: Props): JSX.Element {
  const { column, isFolded } = header;
  const spot = { lane: '', column: column.id };
  const scroller = useRef<HTMLDivElement>(null);
  const seen = useSeenPart(scroller);
  return (
    <section class="column" aria-label={column.name} data-folded={isFolded || undefined} {...useDropTarget(spot)}>
      <ColumnHeader {...header} />
      <div ref={scroller} class="cards">
        {!isFolded && <CardList spot={spot} {...cell} seen={seen} onNeed={onNeed} />}
        {!isFolded && cell.total === 0 && <p class="column-empty">No items</p>}
      </div>
    </section>
  );
}

export function ColumnHeader({ column, isFolded, onFold }: HeaderProps): JSX.Element {
  const project = useProject();
  const { name, total, wip_limit: limit } = column;
  if (isFolded) {
    return (
      <button
        type="button"
        class="folded-heading"
        title={`Expand ${name}`}
        aria-label={`Expand ${name}`}
        onClick={onFold}
      >
        <StatusMark status={column.status} />
        <strong>{name}</strong>
        <span class="count">{total.toLocaleString('en')}</span>
      </button>
    );
  }
  return (
    <div class="column-heading">
      <StatusMark status={column.status} />
      <h2>{name}</h2>
      <span class="count">{total.toLocaleString('en')}</span>
      <span class="spacer" />
      {(limit !== null || column.over_limit) && (
        <span class={column.over_limit ? 'limit exceeded tone-red' : 'limit'} title="Work-in-progress limit">
          {column.over_limit ? 'Over limit' : 'Limit'} {limit}
        </span>
      )}
      <button
        type="button"
        class="icon-button"
        title={`Options for ${name}`}
        onClick={({ currentTarget }) => openColumnMenu(project, column, onFold, currentTarget)}
      >
        <Ellipsis size={15} />
      </button>
    </div>
  );
}

/** The attributes of an element that cards can be dropped on. */
export function useDropTarget({
  lane,
  column,
}: Spot): { ref: RefObject<HTMLElement> } & Record<`data-${string}`, unknown> {
  const ref = useRef<HTMLElement>(null);
  const carried = carry.value?.isDropped ? null : carry.value;
  const isOver = carried?.over?.lane === lane && carried.over.column === column;
  const isKeyedTo = isOver && carried?.by === 'keyboard';
  useEffect(
    () => void (isKeyedTo && ref.current?.scrollIntoView({ inline: 'nearest', block: 'nearest' })),
    [isKeyedTo],
  );
  // Only a hint. The server judges the move.
  const isOpen =
    carried?.card.next_columns.includes(column) || (carried?.card.column === column && carried.from.lane !== lane);
  const hint = isOpen ? 'open' : carried?.card.column === column ? 'home' : 'closed';
  return {
    ref,
    'data-id': column,
    'data-lane': lane,
    'data-drop': carried ? hint : undefined,
    'data-over': isOver || undefined,
  };
}
