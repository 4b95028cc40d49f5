import { Plus } from 'lucide-preact';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { LaneJson, LanesJson } from '../../src/listings.ts';
import { Toolbar } from '../filters/toolbar.tsx';
import { Empty } from '../parts/empty.tsx';
import { useFolded } from '../parts/folded.ts';
import { useKeptFocus } from '../parts/keep-focus.ts';
import { useKeys } from '../parts/keys.ts';
import { Problem } from '../parts/problem.tsx';
import { counted } from '../parts/words.ts';
import { mayRun } from '../state/access.ts';
import { expected } from '../state/expected.ts';
import { currentBoard, useProject } from '../state/project.ts';
import { useResource } from '../state/resource.ts';
import { parameter, withParameters } from '../state/route.ts';
import { useSelection } from '../state/selection.ts';
import { viewParameters } from '../state/view.ts';
import { Column, ColumnHeader } from './column.tsx';
import { addColumn } from './column-menu.ts';
import { DraggedCard } from './dragged-card.tsx';
import { enterBoard } from './keyboard.ts';
import { Lane } from './lane.tsx';
import { boardAsExpected, shown } from './layout.ts';

/** What is fetched beyond the first screens, once someone scrolls there or asks. */
type Extent = { cards?: string; lanes?: string; more?: string[] };

export function boardPath(extent: Extent = {}): string {
  return withParameters('/api/page/lanes', { ...viewParameters(), sort: null, fields: null, ...extent });
}

export function BoardPage(): JSX.Element {
  const project = useProject();
  const [grown, setGrown] = useState<{ path: string; extent: Extent }>();
  const extent = grown?.path === boardPath() ? grown.extent : {};
  const grow = (more: Extent): void => setGrown({ path: boardPath(), extent: { ...extent, ...more } });
  const { data, error } = useResource<LanesJson>(boardPath(extent));
  const board = useMemo(() => data && boardAsExpected(data, expected.value), [data, expected.value]);
  const { field = null, columns = [], lanes = [], lane_count: laneCount = 0 } = board ?? {};

  const name = `${project.name} ${currentBoard(project).name}`;
  const [foldedColumns, foldColumn] = useFolded(`columns ${name}`);
  const [foldedLanes, foldLane] = useFolded(`lanes ${name} ${field}`);
  const open = useMemo(
    () =>
      lanes
        .filter(({ value }) => !foldedLanes.includes(value))
        .map((lane) => ({
          ...lane,
          cells: lane.cells.map((cell, index) =>
            foldedColumns.includes(columns[index]?.id ?? '') ? { ...cell, cards: [] } : cell,
          ),
        })),
    [board, foldedLanes, foldedColumns],
  );
  Object.assign(shown, { field, columns, lanes: open });
  useSelection(
    useMemo(() => columns.flatMap((_, index) => open.flatMap(({ cells }) => cells[index]?.cards ?? [])), [open]),
  );
  useKeptFocus();
  const enter = parameter('item') || parameter('new') ? undefined : enterBoard;
  useKeys({ ArrowDown: enter, ArrowRight: enter });

  const headers = columns.map((column) => ({
    column,
    isFolded: foldedColumns.includes(column.id),
    onFold: () => foldColumn(column.id),
  }));
  const fetchCards = (count: number): void =>
    grow({ cards: String(Math.max(Number(extent.cards ?? 0), 2 ** Math.ceil(Math.log2(count) + 1))) });
  return (
    <>
      <Toolbar total={board?.total} />
      {error && <Problem error={error} />}
      {field ? (
        <div class="board with-lanes">
          <div class="lane-row lane-headings">
            {headers.map((header) => (
              <div key={header.column.id} class="column" data-folded={header.isFolded || undefined}>
                <ColumnHeader {...header} />
              </div>
            ))}
          </div>
          {lanes.map((lane) => (
            <Lane
              key={lane.value}
              {...{ field, lane, columns, foldedColumns }}
              isFolded={foldedLanes.includes(lane.value)}
              onToggle={() => foldLane(lane.value)}
              onMore={() => grow({ more: [...(extent.more ?? []), `=${lane.value}`] })}
            />
          ))}
          {lanes.length === 0 && <Empty title="No items">Nothing on this board fits the view.</Empty>}
          {laneCount > lanes.length && (
            <button type="button" class="button more" onClick={() => grow({ lanes: String(lanes.length * 2) })}>
              {counted(laneCount - lanes.length, 'more lane')}
            </button>
          )}
        </div>
      ) : (
        <div class="board">
          {headers.map((header, index) => (
            <Column
              key={`${name} ${header.column.id}`}
              {...header}
              cell={lanes[0]?.cells[index] as LaneJson['cells'][number]}
              onNeed={fetchCards}
            />
          ))}
          {board && !project.read_only && mayRun(project, 'column.add') && (
            <button
              type="button"
              class="icon-button add-column"
              title="Add a column"
              onClick={({ currentTarget }) => addColumn(project, undefined, currentTarget)}
            >
              <Plus size={15} />
            </button>
          )}
        </div>
      )}
      <DraggedCard />
    </>
  );
}
