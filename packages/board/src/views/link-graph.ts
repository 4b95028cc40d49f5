import type { Board } from '../board.ts';
import { boardNamed } from '../config/boards.ts';
import { groupBy } from '../group-by.ts';
import type { Item } from '../items/item.ts';
import { findTarget } from '../rules/dependencies.ts';

export interface Edge {
  from: string;
  to: string;
  label: string;
}

export interface LinkGraph {
  kind: 'dependencies' | 'research';
  /** How many items are linked, of which `groups` may hold only some. */
  total: number;
  /** No group has a link to another. The largest comes first. */
  groups: { items: Item[]; edges: Edge[] }[];
}

export interface LinkGraphOptions {
  board?: string | undefined;
  /** By default research, where the focus or a good part of the board is that. */
  kind?: LinkGraph['kind'] | undefined;
  /** Only what is linked to this item, the nearest first. */
  focus?: string | undefined;
  /** Also the dependencies of finished items. */
  finished?: boolean | undefined;
  /** At most this many items. */
  limit?: number | undefined;
}

/** The linked items of a board, by their dependencies or by the `research` links between them. */
export function linkGraph(board: Board, research: readonly Edge[], options: LinkGraphOptions = {}): LinkGraph {
  const focus = options.focus === undefined ? undefined : board.require(options.focus);
  const starts = (focus ? [focus] : board.itemsOn(boardNamed(board.config, options.board))).map(({ id }) => id);
  const studied = new Set(research.flatMap(({ from, to }) => [from, to]));
  const kind =
    options.kind ?? (starts.filter((id) => studied.has(id)).length > starts.length / 3 ? 'research' : 'dependencies');
  const edges = kind === 'research' ? research : dependencyEdges(board, options.finished || focus !== undefined);
  // A study may span boards.
  const groups = linkedGroups(kind === 'research' && !focus ? [...studied] : starts, edges).filter(
    (group) => focus || group.length > 1,
  );

  let room = options.limit ?? Number.POSITIVE_INFINITY;
  const shown = groups
    .sort((a, b) => b.length - a.length)
    .flatMap((group) => {
      const ids = new Set(group.slice(0, room > 1 ? room : 0));
      room -= ids.size;
      if (ids.size === 0) return [];
      const items = [...ids].map((id) => findTarget(board, id) as Item);
      return { items, edges: edges.filter(({ from, to }) => ids.has(from) && ids.has(to)) };
    });
  return { kind, total: groups.flat().length, groups: shown };
}

/** Each leads from what must be done first to what waits for it. */
function dependencyEdges(board: Board, withFinished: boolean): Edge[] {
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
function linkedGroups(starts: readonly string[], edges: readonly Edge[]): string[][] {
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
