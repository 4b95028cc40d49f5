import { groupBy, type Item } from '@yurtle-kanban/board';
import type { Link, LinkKind, TrackerRecord } from '../record.ts';
import { sourceIdOfItem } from './earlier-imports.ts';

/** A record with the ID that it has on the board. */
interface Placed {
  record: TrackerRecord;
  id: string;
  isNew: boolean;
}

/** What a new item points at, by board ID. */
export interface ItemLinks {
  parent: Set<string>;
  depends_on: Set<string>;
  related: Set<string>;
  superseded_by: Set<string>;
  /** Kept apart, because another tracker's `task-12` would be taken for this board's `TASK-012`. */
  unmapped: Link[];
}

/** A board stores these on the item at their other end. */
const INVERSES = { child: 'parent', blocks: 'depends_on' } as const;

/** The links of each new item, by its ID. Items of earlier imports can be pointed at, but are never changed. */
export function mapLinks(placed: readonly Placed[], find: TargetFinder): Map<string, ItemLinks> {
  const links = new Map(placed.filter(({ isNew }) => isNew).map(({ id }) => [id, noLinks()]));
  for (const { record, id } of placed) {
    for (const link of record.links ?? []) {
      const { kind } = link;
      const target = find(link.target, record);
      const holder = target && target !== id ? links.get(isInverse(kind) ? target : id) : undefined;
      if (!target || !holder) links.get(id)?.unmapped.push(link);
      else if (isInverse(kind)) holder[INVERSES[kind]].add(id);
      else holder[kind].add(target);
    }
  }
  return links;
}

export function noLinks(): ItemLinks {
  return { parent: new Set(), depends_on: new Set(), related: new Set(), superseded_by: new Set(), unmapped: [] };
}

function isInverse(kind: LinkKind): kind is keyof typeof INVERSES {
  return Object.hasOwn(INVERSES, kind);
}

/** The board's ID for what a record names. */
export type TargetFinder = (target: string, from: TrackerRecord) => string | undefined;

/** By source ID, else by a title that only one record has, as spreadsheets do it. */
export function targetFinder(placed: readonly Placed[], earlier: readonly Item[]): TargetFinder {
  const fold = (name = ''): string => name.trim().toLowerCase();
  const byId = (archived: boolean): Map<string, Placed[]> =>
    groupBy(
      placed.filter(({ record }) => !!record.archived === archived),
      ({ record }) => fold(record.id),
    );
  const [live, archive] = [byId(false), byId(true)];
  const byTitle = groupBy(placed, ({ record }) => fold(record.title));
  const onBoard = groupBy(earlier, (item) => fold(sourceIdOfItem(item)));
  return (target, from) => {
    const name = fold(target);
    // When an ID was given out twice, an archived record means its archived holder.
    const [near, far] = from.archived ? [archive, live] : [live, archive];
    const titled = byTitle.get(name);
    const holders = near.get(name) ?? far.get(name) ?? onBoard.get(name) ?? (titled?.length === 1 ? titled : []);
    return holders[0]?.id;
  };
}
