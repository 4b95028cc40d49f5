import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { BoardJson } from '../../src/contract.ts';
import { useKeys } from '../parts/keys.ts';
import { Problem } from '../parts/problem.tsx';
import { currentBoard, useProject } from '../state/project.ts';
import { useResource } from '../state/resource.ts';
import { parameter, withParameters } from '../state/route.ts';
import { Column } from './column.tsx';
import { DraggedCard } from './dragged-card.tsx';
import { currentFilters, Filters } from './filters.tsx';
import { enterBoard } from './keyboard.ts';

/** Of each column. The rest is fetched when someone scrolls towards it. */
const FIRST_CARDS = '200';

export function BoardPage(): JSX.Element {
  const project = useProject();
  const [wantsAll, setWantsAll] = useState(false);
  const view = { board: parameter('board') || currentBoard(project).name, ...currentFilters() };
  const { data, error } = useResource<BoardJson>(
    withParameters('/api/board', { ...view, limit: wantsAll ? null : FIRST_CARDS }),
  );
  const columns = data?.columns ?? [];
  const enter = parameter('item') || parameter('new') ? undefined : () => enterBoard(columns);
  useKeys({ ArrowDown: enter, ArrowRight: enter });
  return (
    <>
      <Filters total={data?.total} />
      {error && <Problem error={error} />}
      <div class="board">
        {columns.map((column) => (
          <Column
            key={`${data?.id} ${column.id}`}
            column={column}
            columns={columns}
            onNeedMore={() => setWantsAll(true)}
          />
        ))}
      </div>
      <DraggedCard />
    </>
  );
}
