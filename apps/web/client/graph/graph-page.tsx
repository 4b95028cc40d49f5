import { Minus, Plus, X } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { GraphJson } from '../../src/contract.ts';
import { Empty } from '../parts/empty.tsx';
import { Problem } from '../parts/problem.tsx';
import { Segments } from '../parts/segments.tsx';
import { counted, label } from '../parts/words.ts';
import { useResource } from '../state/resource.ts';
import { here, navigate, parameter, withParameters } from '../state/route.ts';
import { Group } from './group.tsx';

const ZOOMS = [0.3, 0.45, 0.6, 0.8, 1, 1.25];

export function GraphPage(): JSX.Element {
  const view = Object.fromEntries(['board', 'kind', 'focus', 'finished'].map((name) => [name, parameter(name)]));
  const { data: graph, error } = useResource<GraphJson>(withParameters('/api/graph', view));
  const [step, setStep] = useState(ZOOMS.indexOf(1));
  const canvas = useRef<HTMLDivElement>(null);
  const shown = graph?.groups.flatMap(({ nodes }) => nodes) ?? [];
  useLayoutEffect(() => {
    canvas.current?.querySelector('[aria-current]')?.scrollIntoView({ block: 'center', inline: 'center' });
  }, [shown[0]?.id]);

  const kinds = (graph?.has_research ? ['dependencies', 'research'] : []).map((kind) => ({
    text: label(kind),
    address: here({ kind }),
    isCurrent: kind === graph?.kind,
  }));
  return (
    <>
      <div class="toolbar">
        {kinds.length > 0 ? (
          <Segments name="Kind of graph" links={kinds} />
        ) : (
          <h2 class="toolbar-title">Dependencies</h2>
        )}
        {view.focus && (
          <a class="button active" href={here({ focus: null })} title="Show every item">
            Around {view.focus} <X size={13} />
          </a>
        )}
        {!view.focus && graph?.kind === 'dependencies' && (
          <label class="button quiet">
            <input
              type="checkbox"
              checked={view.finished === 'true'}
              onChange={(event) => navigate(here({ finished: event.currentTarget.checked ? 'true' : null }))}
            />
            Finished work
          </label>
        )}
        <span class="toolbar-note" role="status">
          {graph && shown.length < graph.total && `${shown.length} of `}
          {graph && counted(graph.total, 'linked item')}
        </span>
        <button type="button" class="icon-button" title="Zoom out" onClick={() => setStep(Math.max(0, step - 1))}>
          <Minus size={15} />
        </button>
        <button
          type="button"
          class="icon-button"
          title="Zoom in"
          onClick={() => setStep(Math.min(ZOOMS.length - 1, step + 1))}
        >
          <Plus size={15} />
        </button>
      </div>
      {error && <Problem error={error} />}
      <div ref={canvas} class="canvas">
        <svg class="unseen" aria-hidden="true">
          <marker
            id="arrow"
            viewBox="0 0 8 8"
            refX="7.5"
            refY="4"
            markerWidth="8"
            markerHeight="8"
            markerUnits="userSpaceOnUse"
            orient="auto"
          >
            <path d="M0 0.5 8 4 0 7.5z" />
          </marker>
        </svg>
        {graph?.total === 0 && (
          <Empty title="Nothing is linked here">
            When an item depends on another, an arrow leads from the one that comes first to the one that waits.
          </Empty>
        )}
        <div class="groups" style={{ zoom: String(ZOOMS[step]) }}>
          {graph?.groups.map((group) => (
            <Group key={group.nodes[0]?.id} group={group} />
          ))}
        </div>
      </div>
    </>
  );
}
