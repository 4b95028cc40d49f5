// Which item belongs to which. Every view and rule asks here.

import type { Board } from '../board.ts';
import { KanbanError } from '../errors.ts';
import { fieldText } from '../items/fields.ts';
import type { ItemHandle } from '../items/handle.ts';
import { idKey, sameId } from '../items/ids.ts';
import type { Item } from '../items/item.ts';
import { idInLink } from '../items/other-names.ts';
import { isCampaign } from '../items/types.ts';
import { withoutLinks } from '../items/wiki-links.ts';
import { findPath } from '../rules/cycles.ts';
import { describeChain, findTarget } from '../rules/dependencies.ts';
import { namersOf } from './namers.ts';

/** Without `among`, only what an item's own file says is found. */
export type FamilyScope = Pick<Board, 'find' | 'findArchived'> &
  Partial<Pick<Board, 'among'>> & { config: Pick<Board['config'], 'fields'> };

type Member = Item | ItemHandle;

const campaignLists = new WeakMap<FamilyScope, Map<string, Item[]>>();

/** The item's `parent`, then the epics and voyages that it is a member of through `related`. */
export function parentsOf(scope: FamilyScope, child: Member): Item[] {
  const own = parentLink(scope, child);
  const named = [...(own ? [own] : []), ...child.related].flatMap((id) => findTarget(scope, id) ?? []);
  const candidates = named.concat(campaignsListing(scope, child));
  return [...new Set(candidates)].filter((parent) => belongsTo(scope, child, parent));
}

/** In scan order. Archived children come last, and still count. */
export function childrenOf(board: Board, parent: Item): Item[] {
  const candidates = namersOf(board, 'parent', parent).map(({ item }) => item);
  const members = isCampaign(parent)
    ? [
        ...namersOf(board, 'related', parent).map(({ item }) => item),
        ...parent.related.flatMap((id) => findTarget(board, id) ?? []),
      ]
    : [];
  return [...new Set(candidates.concat(members))].filter((child) => belongsTo(board, child, parent));
}

/** Those that are neither finished nor archived. */
export function openChildren(board: Board, parent: Item): Item[] {
  return childrenOf(board, parent).filter((child) => isOpen(board, child));
}

export function isOpen(board: Board, item: Item): boolean {
  return !item.finished && board.findArchived(item.id) !== item;
}

/** The nearest first. */
export function ancestorsOf(board: Board, item: Item): Item[] {
  return reachedFrom(item, (each) => parentsOf(board, each));
}

/** The nearest first. */
export function descendantsOf(board: Board, item: Item): Item[] {
  return reachedFrom(item, (each) => childrenOf(board, each));
}

/** `parentId` may be on no board, and so may `childId`, which is then about to be made. */
export function refuseParentLoop(board: Board, childId: string, parentId: string): void {
  const parent = findTarget(board, parentId);
  const child = board.find(childId);
  const loop = parent && child && findPath(parent, child, (each) => parentsOf(board, each));
  if (!loop) return;
  const chain = describeChain([child, ...loop].map(({ id }) => id));
  throw new KanbanError('refused', `That would make a loop of parents: ${chain}`, {
    hint: `${parent.id} is already a part of ${child.id}.`,
  });
}

/** What the `parent` key names. A board that has declared the key anew means something else by it. */
export function parentLink({ config }: Pick<FamilyScope, 'config'>, item: Member): string | undefined {
  const link = 'parentLink' in item ? item.parentLink : fieldText(withoutLinks(item.metadata.parent))?.trim();
  return link && !config.fields.some(({ name, kind }) => name === 'parent' && kind) ? link : undefined;
}

/** `related` has no direction, so it makes a parent only of an epic or a voyage. Between two of those, the child names the parent. */
function belongsTo(scope: FamilyScope, child: Member, parent: Item): boolean {
  const isChildOf = (below: Member, above: Member): boolean =>
    sameId(idInLink(scope, parentLink(scope, below) ?? ''), above.id);
  const relates = (from: Member, to: Member): boolean => from.related.some((id) => sameId(idInLink(scope, id), to.id));
  if (child.path === parent.path) return false;
  if (isChildOf(child, parent)) return true;
  if (!isCampaign(parent) || isChildOf(parent, child)) return false;
  const [namesParent, isNamed] = [relates(child, parent), relates(parent, child)];
  return isCampaign(child) ? namesParent && !isNamed : namesParent || isNamed;
}

function campaignsListing(scope: FamilyScope, { id }: Member): Item[] {
  let lists = campaignLists.get(scope);
  if (!lists) {
    lists = new Map();
    for (const campaign of scope.among?.('campaign').filter(isCampaign) ?? []) {
      for (const key of campaign.related.map(idKey)) lists.set(key, [...(lists.get(key) ?? []), campaign.item]);
    }
    campaignLists.set(scope, lists);
  }
  return lists.size === 0 ? [] : (lists.get(idKey(id)) ?? []);
}

/** Each item once, so that a loop written by hand ends. */
function reachedFrom(start: Item, step: (item: Item) => Item[]): Item[] {
  const reached = new Set([start]);
  for (const item of reached) for (const next of step(item)) reached.add(next);
  return [...reached].slice(1);
}
