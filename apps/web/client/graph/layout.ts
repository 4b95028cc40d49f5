import { Graph, layout } from '@dagrejs/dagre';
import { curveBasis, line } from 'd3-shape';
import type { GraphJson } from '../../src/contract.ts';

export interface Layout {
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
const LEAD = 18;

const curve = line<Point>(
  ({ x }) => x,
  ({ y }) => y,
).curve(curveBasis);

/** Lays a group out from left to right. */
export function layOut({ nodes, edges }: GraphJson['groups'][number]): Layout {
  const graph = new Graph().setGraph({ rankdir: 'LR', nodesep: 16, ranksep: 64, edgesep: 12 });
  // Numbers stand in for IDs, which may be any text.
  const names = new Map(nodes.map(({ id }, index) => [id, `n${index}`]));
  const nameOf = (id: string): string => names.get(id) as string;
  for (const name of names.values()) graph.setNode(name, { ...NODE });
  for (const { from, to } of edges) graph.setEdge(nameOf(from), nameOf(to), {});
  layout(graph);

  const centre = (id: string): Point => graph.node(nameOf(id));
  const beside = (id: string, side: number, distance: number): Point => ({
    x: centre(id).x + side * (NODE.width / 2 + distance),
    y: centre(id).y,
  });
  return {
    width: graph.graph().width,
    height: graph.graph().height,
    corners: nodes.map(({ id }) => ({ left: centre(id).x - NODE.width / 2, top: centre(id).y - NODE.height / 2 })),
    paths: edges.map(({ from, to }) => {
      const bends: Point[] = graph.edge(nameOf(from), nameOf(to)).points;
      // An edge that closes a loop runs backwards.
      if (centre(to).x <= centre(from).x) return curve(bends) ?? '';
      const [start, end] = [
        [beside(from, 1, 0), beside(from, 1, LEAD)],
        [beside(to, -1, LEAD + 8), beside(to, -1, 2)],
      ];
      return curve([...start, ...bends.slice(2, -2), ...end]) ?? '';
    }),
  };
}
