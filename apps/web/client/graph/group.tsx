import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { GraphJson, GraphNode } from '../../src/contract.ts';
import { Avatar, StatusMark, TypeMark } from '../parts/marks.tsx';
import { counted, label } from '../parts/words.ts';
import { itemAddress, parameter } from '../state/route.ts';
import { layOut } from './layout.ts';

const VERDICT_TONES: Record<string, string> = { supported: 'tone-green', refuted: 'tone-red' };

/** Items that are linked to one another. Pointing at one brings out its links. */
export function Group({ group }: { group: GraphJson['groups'][number] }): JSX.Element {
  const { nodes, edges } = group;
  const shape = JSON.stringify([nodes.map(({ id }) => id), edges]);
  const { width, height, corners, paths } = useMemo(() => layOut(group), [shape]);
  const [pointed, setPointed] = useState('');
  const chosen = parameter('item') || parameter('focus');
  const lit = pointed || chosen;
  const finished = new Set(nodes.filter((node) => node.finished).map(({ id }) => id));
  const linksOf = ({ id }: GraphNode): string[] =>
    edges.filter(({ from }) => from === id).map((edge) => `${label(edge.label)} ${edge.to}`);
  return (
    <div class="group" style={{ width: `${width}px`, height: `${height}px` }}>
      <svg width={width} height={height} aria-hidden="true">
        {edges.map(({ from, to, label: relation }, index) => (
          <path
            key={index}
            class="edge"
            d={paths[index]}
            data-lit={from === lit || to === lit || undefined}
            data-met={(relation === 'blocks' && finished.has(from)) || undefined}
          />
        ))}
      </svg>
      {nodes.map((node, index) => (
        <a
          key={node.id}
          class="card"
          href={itemAddress(node.id)}
          title={linksOf(node).join('\n') || undefined}
          aria-current={node.id === chosen || undefined}
          style={{ left: `${corners[index]?.left}px`, top: `${corners[index]?.top}px` }}
          onPointerEnter={() => setPointed(node.id)}
          onPointerLeave={() => setPointed('')}
        >
          <NodeFace node={node} />
        </a>
      ))}
    </div>
  );
}

function NodeFace({ node }: { node: GraphNode }): JSX.Element {
  return (
    <>
      <span class={node.finished ? 'card-title finished' : 'card-title'} dir="auto">
        {node.title}
      </span>
      <span class="card-facts">
        <TypeMark type={node.item_type} />
        <span class="id">{node.id}</span>
        <span class="spacer" />
        {node.runs !== undefined && <span class="tag">{counted(node.runs, 'run')}</span>}
        {node.verdict && <span class={`tag ${VERDICT_TONES[node.verdict] ?? ''}`}>{label(node.verdict)}</span>}
        {node.assignee && <Avatar name={node.assignee} />}
        <StatusMark status={node.status} isNamed />
      </span>
    </>
  );
}
