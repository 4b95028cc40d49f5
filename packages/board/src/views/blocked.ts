import type { Board } from '../board.ts';
import { columnLabel, columnOf } from '../columns/find.ts';
import type { Item } from '../items/item.ts';
import { shownOrder } from '../items/queue.ts';
import type { Status } from '../items/status.ts';
import {
  type Dependency,
  type DependencyState,
  dependenciesAreMet,
  dependencyOn,
  findTarget,
  unmetDependencies,
} from '../rules/dependencies.ts';
import { arrangePage, type ListPage } from './arrange.ts';
import { filterItems } from './filter.ts';
import type { ListOptions } from './lists.ts';

export interface BlockedOptions extends ListOptions {
  /** Include backlog items that wait on something. */
  all?: boolean | undefined;
}

export interface BlockedItem {
  id: string;
  title: string;
  board: string | null;
  /** The theme's name for it. */
  status: string;
  canonical_status: Status;
  assignee: string | null;
  status_blocked: boolean;
  unmet: DependencyNode[];
}

export interface DependencyNode {
  id: string;
  title: string | null;
  /** The theme's name for it. Null for an unknown ID. */
  status: string | null;
  assignee: string | null;
  state: DependencyState;
  children: DependencyNode[];
  cycle_kind: Dependency['cycleKind'];
  /** It was replaced by this ID, which no item has. */
  missing_replacement?: string;
  /** Its own dependencies are left out, because they stand elsewhere in the tree or the tree is at its limit. */
  cut?: true;
}

const MAX_TREE_DEPTH = 50;
const MAX_TREE_ITEMS = 200;
/** Along one long chain every item has nearly the same tree, so the trees of a page share this many items. */
const MAX_PAGE_ITEMS = 20_000;

/** Unfinished items that are in blocked, or that wait on a dependency. */
export function blockedItems(board: Board, options: BlockedOptions): ListPage<BlockedItem> {
  const waits = (item: Item): boolean => (options.all || item.status !== 'backlog') && !dependenciesAreMet(board, item);
  const blocked = filterItems(board, options).filter(
    (item) => !item.finished && (item.status === 'blocked' || waits(item)),
  );
  const page = arrangePage(board, blocked, shownOrder(board), options);
  const maxItems = Math.min(MAX_TREE_ITEMS, MAX_PAGE_ITEMS / page.items.length);
  const describe = (item: Item): BlockedItem => ({
    id: item.id,
    title: item.title,
    board: board.config.multiBoard ? item.board : null,
    status: nativeStatus(board, item),
    canonical_status: item.status,
    assignee: item.assignee,
    status_blocked: item.status === 'blocked',
    unmet: dependencyTree(board, item, { unmetOnly: true, maxItems }),
  });
  return { ...page, items: page.items.map(describe) };
}

/** What an item depends on, and so on down. Each item is opened once, so loops and diamonds stay small. */
export function dependencyTree(
  board: Board,
  root: Item,
  { unmetOnly = false, maxItems = Number.POSITIVE_INFINITY } = {},
): DependencyNode[] {
  const opened = new Set([root]);
  const dependenciesOf = (item: Item): readonly Dependency[] =>
    unmetOnly ? unmetDependencies(board, item) : item.dependsOn.map((id) => dependencyOn(board, id));
  const toNode = (dependency: Dependency, depth: number): DependencyNode => {
    const { id, item, decider, state, cycleKind, missingReplacement } = dependency;
    const below = decider && !(unmetOnly && decider.finished) ? dependenciesOf(decider) : [];
    const isFull = depth >= MAX_TREE_DEPTH || opened.size + below.length > maxItems;
    const cut = below.length > 0 && (isFull || opened.has(decider as Item));
    if (decider) opened.add(decider);
    return {
      id: item?.id ?? id,
      title: item?.title ?? null,
      status: item ? nativeStatus(board, item) : null,
      assignee: item?.assignee ?? null,
      state,
      children: cut ? [] : below.map((each) => toNode(each, depth + 1)),
      cycle_kind: cycleKind,
      ...(missingReplacement && { missing_replacement: missingReplacement }),
      ...(cut && { cut }),
    };
  };
  return dependenciesOf(root).map((dependency) => toNode(dependency, 1));
}

export function nativeStatus(board: Board, item: Item): string {
  const settings = board.settingsOf(item);
  return columnLabel(columnOf(settings, item), settings.theme);
}

/** The same page with its items, for one that shows only some of their fields. */
export function itemsOfBlocked(board: Board, page: ListPage<BlockedItem>): ListPage {
  return { ...page, items: page.items.map(({ id }) => findTarget(board, id) as Item) };
}
