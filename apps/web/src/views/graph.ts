import { type Board, boardNamed, findTarget, groupBy, type Item } from '@yurtle-kanban/board';
import type { ResearchMap } from '@yurtle-kanban/core';
import type { GraphEdge, GraphJson } from '../contract.ts';
import { cardJson } from './board.ts';

interface GraphView {
  board?: string | undefined;
  /** By default research, where the focus or a good part of the board is that. */
  kind: GraphJson['kind'] | undefined;
  /** Only what is linked to this item, the nearest first. */
  focus?: string | undefined;
  /** Also the dependencies of finished items. */
  finished: boolean;
}

/** More cannot be read, and takes seconds to lay out. */
const MOST_NODES = 200;

/** The linked items of a board, in groups that have no link to one another. */
export function graphJson(board: Board, research: ResearchMap, view: GraphView): GraphJson {
  const focus = view.focus === undefined ? undefined : board.require(view.focus);
  const starts = (focus ? [focus] : board.itemsOn(boardNamed(board.config, view.board))).map(({ id }) => id);
  const studied = new Set(research.edges.flatMap(({ from, to }) => [from, to]));
  const kind =
    view.kind ?? (starts.filter((id) => studied.has(id)).length > starts.length / 3 ? 'research' : 'dependencies');
  const edges = kind === 'research' ? research.edges : dependencyEdges(board, view.finished || focus !== undefined);
  // A study may span boards.
  const groups = linkedGroups(kind === 'research' && !focus ? [...studied] : starts, edges).filter(
    (group) => focus || group.length > 1,
  );
  const facts = new Map(research.nodes.map((node) => [node.id, node]));

  let room = MOST_NODES;
  const shown = groups
    .sort((a, b) => b.length - a.length)
    .flatMap((group) => {
      const ids = new Set(group.slice(0, room > 1 ? room : 0));
      room -= ids.size;
      if (ids.size === 0) return [];
      const nodes = [...ids].map((id) => {
        const { runs, verdict } = facts.get(id) ?? {};
        return { ...cardJson(board, findTarget(board, id) as Item), runs, verdict };
      });
      return { nodes, edges: edges.filter(({ from, to }) => ids.has(from) && ids.has(to)) };
    });
  return { kind, has_research: studied.size > 0, total: groups.flat().length, groups: shown };
}

/** Each leads from what must be done first to what waits for it. */
function dependencyEdges(board: Board, withFinished: boolean): GraphEdge[] {
  return board.items
    .filter(({ finished }) => withFinished || !finished)
    .flatMap((item) =>
      item.dependsOn.flatMap((id) => {
        const first = findTarget(board, id);
        return first ? { from: first.id, to: item.id, label: 'blocks' } : [];
      }),
    );
}

/** Breadth first, so that a group which is cut short still hangs together. */
function linkedGroups(starts: readonly string[], edges: readonly GraphEdge[]): string[][] {
  const bothWays = edges.flatMap(({ from, to }) => [
    { from, to },
    { from: to, to: from },
  ]);
  const linksFrom = groupBy(bothWays, ({ from }) => from);
  const grouped = new Set<string>();
  const groups: string[][] = [];
  for (const start of starts) {
    if (grouped.has(start)) continue;
    const group = new Set([start]);
    for (const id of group) {
      grouped.add(id);
      for (const { to } of linksFrom.get(id) ?? []) group.add(to);
    }
    groups.push([...group]);
  }
  return groups;
}
