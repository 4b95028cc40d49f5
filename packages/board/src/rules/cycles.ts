type Edges<Node> = (node: Node) => readonly Node[];

/** The groups of nodes that can each reach one another (Tarjan's method, without recursion, for deep chains). */
export function findLoops<Node>(nodes: Iterable<Node>, edges: Edges<Node>): Node[][] {
  const loops: Node[][] = [];
  const position = new Map<Node, number>();
  const open: Node[] = [];
  const path: { node: Node; targets: readonly Node[]; next: number; lowest: number }[] = [];
  const enter = (node: Node): void => {
    position.set(node, open.length);
    path.push({ node, targets: edges(node), next: 0, lowest: open.length });
    open.push(node);
  };

  for (const start of nodes) {
    if (!position.has(start)) enter(start);
    for (let frame = path.at(-1); frame; frame = path.at(-1)) {
      const target = frame.targets[frame.next++];
      if (target !== undefined) {
        const seenAt = position.get(target);
        if (seenAt === undefined) enter(target);
        else frame.lowest = Math.min(frame.lowest, seenAt);
        continue;
      }
      path.pop();
      const parent = path.at(-1);
      if (parent) parent.lowest = Math.min(parent.lowest, frame.lowest);
      if (frame.lowest !== position.get(frame.node)) continue;
      const group = open.splice(frame.lowest);
      for (const member of group) position.set(member, Number.POSITIVE_INFINITY);
      if (group.length > 1 || frame.targets.includes(frame.node)) loops.push(group);
    }
  }
  return loops;
}

/** The shortest path of at least one edge, with both of its ends. */
export function findPath<Node>(from: Node, to: Node, edges: Edges<Node>): Node[] | undefined {
  const cameFrom = new Map<Node, Node | undefined>([[from, undefined]]);
  for (const node of cameFrom.keys()) {
    for (const target of edges(node)) {
      if (target === to) {
        const path = [to];
        for (let step: Node | undefined = node; step !== undefined; step = cameFrom.get(step)) path.push(step);
        return path.reverse();
      }
      if (!cameFrom.has(target)) cameFrom.set(target, node);
    }
  }
  return undefined;
}
