import { Graph, layout } from '@dagrejs/dagre';
import { curveBasis, curveBumpX, line } from 'd3-shape';
import type { GraphJson } from '../../src/contract.ts';

interface Layout {
  width: number;
  height: number;
  /** The top left corner of each node, in the order of the nodes. */
  corners: { left: number; top: number }[];
  /** An SVG path for each edge, in the order of the edges. */
  paths: string[];
}

type Point = { x: number; y: number };

/** A card, as graph.css sizes it. */
const NODE = { width: 224, height: 80 };

/** Lays a group out from left to right. */
export function layOut({ nodes, edges }: GraphJson['groups'][number]): Layout {
  const graph = new Graph().setGraph({ rankdir: 'LR', nodesep: 18, ranksep: 60, edgesep: 12 });
  // Numbers stand in for IDs, which may be any text.
  const names = new Map(nodes.map(({ id }, index) => [id, `n${index}`]));
  const nameOf = (id: string): string => names.get(id) as string;
  for (const name of names.values()) graph.setNode(name, { ...NODE });
  for (const { from, to } of edges) graph.setEdge(nameOf(from), nameOf(to), {});
  layout(graph);

  const centre = (id: string): Point => graph.node(nameOf(id));
  return {
    width: graph.graph().width,
    height: graph.graph().height,
    corners: nodes.map(({ id }) => ({ left: centre(id).x - NODE.width / 2, top: centre(id).y - NODE.height / 2 })),
    paths: edges.map(({ from, to }) => pathOf(centre(from), centre(to), graph.edge(nameOf(from), nameOf(to)).points)),
  };
}

/** Bends only between the columns of cards, so that it never runs behind one. */
function pathOf(from: Point, to: Point, bends: Point[]): string {
  // An edge that closes a loop runs backwards.
  const reach = (Math.sign(to.x - from.x) * NODE.width) / 2;
  if (reach === 0) return line().curve(curveBasis)(bends.map(({ x, y }) => [x, y])) ?? '';
  // Dagre gives the two ends, and between them a point for each gap and each column in turn.
  const passes = bends.slice(1, -1).filter((_, index) => index % 2 === 1);
  const sides = [from, ...passes, to].flatMap(({ x, y }): [number, number][] => [
    [x - reach, y],
    [x + reach, y],
  ]);
  return line().curve(curveBumpX)(sides.slice(1, -1)) ?? '';
}
