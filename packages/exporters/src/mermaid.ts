import { findTarget, type Status } from '@yurtle-kanban/board';
import { parentsOf } from '@yurtle-kanban/board/structure';
import { mermaidFlowchart } from '@yurtle-kanban/graph/mermaid';
import type { Subject } from './subject.ts';

const STYLES: Record<Status, string> = {
  backlog: 'fill:#f1f3f5,stroke:#868e96,color:#212529',
  ready: 'fill:#e7f5ff,stroke:#1c7ed6,color:#212529',
  in_progress: 'fill:#fff3bf,stroke:#f08c00,color:#212529',
  review: 'fill:#f3f0ff,stroke:#7048e8,color:#212529',
  done: 'fill:#ebfbee,stroke:#2f9e44,color:#212529',
  blocked: 'fill:#fff5f5,stroke:#e03131,color:#212529',
};

/** An arrow runs from what must be done first to what waits for it. A dotted one runs to a related item. */
export function boardFlowchart({ board, items }: Subject): string {
  const idOf = (reference: string): string => findTarget(board, reference)?.id ?? reference;
  return mermaidFlowchart({
    nodes: items.map(({ id, title, status, column, inExtraColumn }) => ({
      id,
      label: `${id}: ${title}${inExtraColumn ? ` (${column})` : ''}`,
      className: status,
    })),
    edges: items.flatMap((item) => [
      ...item.dependsOn.map((first) => ({ from: idOf(first), to: item.id })),
      ...[...new Set([...item.related.map(idOf), ...parentsOf(board, item).map(({ id }) => id)])].map((to) => ({
        from: item.id,
        to,
        dotted: true,
      })),
    ]),
    classes: STYLES,
  });
}
