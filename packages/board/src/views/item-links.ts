import type { Board } from '../board.ts';
import { idKey } from '../items/ids.ts';
import type { Item } from '../items/item.ts';
import { pickOrder, sortItems } from '../items/order.ts';
import { dependants, findTarget } from '../rules/dependencies.ts';
import { childrenOf, parentsOf } from '../structure/family.ts';
import { namersOf } from '../structure/namers.ts';

export interface ItemLink {
  relation: 'parent' | 'children' | 'depends_on' | 'blocks' | 'related' | 'superseded_by';
  id: string;
  /** Undefined when the ID is on no board. */
  target: Item | undefined;
}

/** The links that an item states, and those that others state about it. Each is given once. */
export function itemLinks(board: Board, item: Item): ItemLink[] {
  const idsOf = (items: readonly Item[]): string[] => items.map(({ id }) => id);
  const [parents, children] = [idsOf(parentsOf(board, item)), idsOf(sortItems(childrenOf(board, item), pickOrder))];
  const family = new Set([...parents, ...children].map(idKey));
  const naming = namersOf(board, 'related', item).flatMap(({ id }) => board.find(id) ?? []);
  const links = (relation: ItemLink['relation'], ids: readonly string[]): ItemLink[] =>
    [...new Map(ids.map((id) => [idKey(id), id])).values()].map((id) => {
      const target = findTarget(board, id);
      return { relation, id: target?.id ?? id, target };
    });
  return [
    ...links('parent', parents),
    ...links('children', children),
    ...links('depends_on', item.dependsOn),
    ...links(
      'blocks',
      dependants(board, item).map(({ id }) => id),
    ),
    ...links(
      'related',
      item.related.concat(idsOf(naming)).filter((id) => !family.has(idKey(id))),
    ),
    ...links('superseded_by', item.supersededBy),
  ];
}
