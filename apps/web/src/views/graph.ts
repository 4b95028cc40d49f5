import { type Board, type LinkGraphOptions, linkGraph } from '@yurtle-kanban/board';
import type { ResearchMap } from '@yurtle-kanban/core';
import type { GraphJson } from '../contract.ts';
import { cardJson } from './board.ts';

/** More cannot be read, and takes seconds to lay out. */
const MOST_NODES = 200;

export function graphJson(board: Board, research: ResearchMap, view: LinkGraphOptions): GraphJson {
  const { kind, total, groups } = linkGraph(board, research.edges, { ...view, limit: MOST_NODES });
  const facts = new Map(research.nodes.map((node) => [node.id, node]));
  const shown = groups.map(({ items, edges }) => ({
    nodes: items.map((item) => {
      const { runs, verdict } = facts.get(item.id) ?? {};
      return { ...cardJson(board, item), runs, verdict };
    }),
    edges,
  }));
  return { kind, has_research: research.edges.length > 0, total, groups: shown };
}
