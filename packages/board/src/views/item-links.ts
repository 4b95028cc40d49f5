import type { Board } from '../board.ts';
import { idKey } from '../items/ids.ts';
import type { Item } from '../items/item.ts';
import { dependants, findTarget } from '../rules/dependencies.ts';

export interface ItemLink {
  relation: 'depends_on' | 'blocks' | 'related' | 'superseded_by';
  id: string;
  /** Undefined when the ID is on no board. */
  target: Item | undefined;
}

/** The links that an item states, and those that others state about it. Each is given once. */
export function itemLinks(board: Board, item: Item): ItemLink[] {
  const key = idKey(item.id);
  const relatives = board.items.filter(({ related }) => related.some((id) => idKey(id) === key));
  const links = (relation: ItemLink['relation'], ids: readonly string[]): ItemLink[] =>
    [...new Map(ids.map((id) => [idKey(id), id])).values()].map((id) => {
      const target = findTarget(board, id);
      return { relation, id: target?.id ?? id, target };
    });
  return [
    ...links('depends_on', item.dependsOn),
    ...links(
      'blocks',
      dependants(board, item).map(({ id }) => id),
    ),
    ...links('related', item.related.concat(relatives.map(({ id }) => id))),
    ...links('superseded_by', item.supersededBy),
  ];
}
