import type { Board } from '../board.ts';
import type { Item } from '../items/item.ts';
import { findLoops, findPath } from '../rules/cycles.ts';
import { describeChain, unmetDependencies } from '../rules/dependencies.ts';
import type { Finding } from '../snapshot.ts';
import { ancestorsOf, isOpen, parentsOf } from '../structure/family.ts';

/** Loops of waiting that go through both dependencies and parents. A loop of one kind has its own finding. */
export function checkDeadlocks(board: Board): Finding[] {
  const open = board.items.filter((item) => isOpen(board, item));
  const children = new Map<Item, Item[]>(open.map((item) => [item, []]));
  for (const child of open) for (const parent of parentsOf(board, child)) children.get(parent)?.push(child);
  const needs = (item: Item): Item[] => unmetDependencies(board, item).flatMap(({ decider }) => decider ?? []);
  // As in picking, a parent that depends on its own parts does not hold them up.
  const inherits = (item: Item): Item[] =>
    ancestorsOf(board, item)
      .filter((parent) => !parent.finished)
      .flatMap((parent) => needs(parent).filter((target) => !ancestorsOf(board, target).includes(parent)));
  const parts = (item: Item): Item[] => children.get(item) ?? [];
  const waitsOn = (item: Item): Item[] => [...needs(item), ...parts(item), ...inherits(item)];
  const reported = new Set([...findLoops(open, needs), ...findLoops(open, parts)].flat());
  return findLoops(open, waitsOn)
    .filter((loop) => !loop.some((item) => reported.has(item)))
    .map((loop) => {
      const start = loop.find((item) => needs(item).some((target) => loop.includes(target))) ?? (loop[0] as Item);
      const ids = (findPath(start, start, waitsOn) ?? []).map(({ id }) => id);
      const message = `These wait on each other through a dependency and a parent, so none can be picked: ${describeChain(ids)}. Remove the dependency`;
      return { type: 'deadlock', id: start.id, ids, file: start.path, message };
    });
}
