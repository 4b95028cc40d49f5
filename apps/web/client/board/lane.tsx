import type { JSX } from 'preact';
import type { LaneJson } from '../../src/listings.ts';
import { GroupHeading } from '../parts/group-heading.tsx';
import { CardList } from './card-list.tsx';
import { useDropTarget } from './column.tsx';
import type { BoardColumn } from './layout.ts';

interface Props {
  field: string;
  lane: LaneJson;
  columns: readonly BoardColumn[];
  foldedColumns: readonly string[];
  isFolded: boolean;
  onToggle(): void;
  onMore(): void;
}

export function Lane({ field, lane, columns, foldedColumns, isFolded, onToggle, onMore }: Props): JSX.Element {
  return (
    <div class="lane">
      <GroupHeading field={field} group={lane} isFolded={isFolded} onToggle={onToggle} />
      {!isFolded && (
        <div class="lane-row">
          {columns.map((column, index) => (
            <Cell
              key={column.id}
              lane={lane}
              column={column}
              cell={lane.cells[index] as LaneJson['cells'][number]}
              isFolded={foldedColumns.includes(column.id)}
              onMore={onMore}
            />
          ))}
        </div>
      )}
    </div>
  );
}

interface CellProps extends Pick<Props, 'lane' | 'isFolded' | 'onMore'> {
  column: BoardColumn;
  cell: LaneJson['cells'][number];
}

function Cell({ lane, column, cell: { cards, total }, isFolded, onMore }: CellProps): JSX.Element {
  const spot = { lane: lane.value, column: column.id };
  const name = `${column.name}, ${lane.title ?? (lane.value || 'none')}`;
  return (
    <section class="column cards" aria-label={name} data-folded={isFolded || undefined} {...useDropTarget(spot)}>
      {isFolded ? (
        total > 0 && <span class="count">{total}</span>
      ) : (
        <CardList spot={spot} cards={cards} total={cards.length} />
      )}
      {!isFolded && total > cards.length && (
        <button type="button" class="button quiet more" onClick={onMore}>
          {(total - cards.length).toLocaleString('en')} more
        </button>
      )}
    </section>
  );
}
