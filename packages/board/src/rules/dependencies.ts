import type { Board } from '../board.ts';
import { idKey } from '../items/ids.ts';
import type { Item } from '../items/item.ts';
import { idInLink } from '../items/other-names.ts';
import { findLoops, findPath } from './cycles.ts';
import { perBoard } from './memo.ts';

export type DependencyState = 'met' | 'unfinished' | 'unknown' | 'dead' | 'cycle';

export interface Dependency {
  /** As written in `depends_on`. */
  id: string;
  item: Item | undefined;
  /** The item that decides the state: `item`, or the end of its chain of replacements. */
  decider: Item | undefined;
  state: DependencyState;
  cycleKind: 'depends_on' | 'supersession' | null;
  /** The ID, of no item, at which its chain of replacements ends. */
  missingReplacement?: string;
}

/** Where an item's chain of replacements ends, or where it first comes back to. */
interface ChainEnd {
  decider: Item | undefined;
  isLoop: boolean;
  missing?: string | undefined;
}

const knownUnmet = perBoard<readonly Dependency[]>();
const knownEnds = perBoard<ChainEnd>();
/** The loop that each item is on, or none, for the items that have been looked at. */
const knownLoops = perBoard<Item[] | undefined>();
const loopTexts = new WeakMap<Item[], string>();

/** A larger loop is described once for all of its items, since each search costs as much as the loop is long. */
const LARGE_LOOP = 100;

/** An archived item still answers for its ID. */
export function findTarget(board: Pick<Board, 'find' | 'findArchived'>, id: string): Item | undefined {
  return board.find(id) ?? board.findArchived(id);
}

export function unmetDependencies(board: Board, item: Item): readonly Dependency[] {
  const unmet =
    knownUnmet(board).get(item) ??
    item.dependsOn.map((id) => dependencyOn(board, id)).filter(({ state }) => state !== 'met');
  knownUnmet(board).set(item, unmet);
  return unmet;
}

/** Quicker than `unmetDependencies`, since it need not tell a loop from unfinished work. */
export function dependenciesAreMet(board: Board, item: Item): boolean {
  return item.dependsOn.every((id) => settle(board, id).state === 'met');
}

export function dependencyOn(board: Board, id: string): Dependency {
  const dependency = settle(board, id);
  const isLooped = dependency.state === 'unfinished' && dependency.decider && loopOf(board, dependency.decider);
  return isLooped ? { ...dependency, state: 'cycle', cycleKind: 'depends_on' } : dependency;
}

/** Finished as a duplicate of, or superseded by, another item. */
export function isRedirected(item: Item): boolean {
  return item.finished && namesReplacement(item.resolution);
}

export function namesReplacement(resolution: string | null | undefined): boolean {
  return resolution === 'superseded' || resolution === 'duplicate';
}

function dependencyTargets(board: Board, item: Item): Item[] {
  return item.dependsOn.flatMap((id) => findTarget(board, id) ?? []);
}

/** The items that depend on this one directly. */
export function dependants(board: Board, { id }: Item): Item[] {
  const key = idKey(id);
  return board.items.filter(({ dependsOn }) => dependsOn.some((target) => idKey(idInLink(board, target)) === key));
}

/** The groups of items that depend on one another. */
export function dependencyLoops(board: Board): Item[][] {
  return findLoops(board.items, (item) => dependencyTargets(board, item));
}

/** The IDs along the shortest chain of dependencies from one item to another. */
export function dependencyPath(board: Board, from: Item, to: Item): string[] | undefined {
  return findPath(from, to, (item) => dependencyTargets(board, item))?.map(({ id }) => id);
}

export function describeDependency(board: Board, dependency: Dependency): string {
  const { id, decider, state, cycleKind, missingReplacement } = dependency;
  if (missingReplacement) return `${id} (replaced by ${missingReplacement}, an unknown ID)`;
  if (!decider || state === 'unknown') return `${id} (unknown ID)`;
  if (state === 'dead') return `${id} (dead: ${decider.resolution ?? decider.declaredStatus})`;
  if (cycleKind === 'supersession') return `${id} (cycle: its replacements lead back to ${decider.id})`;
  if (cycleKind === 'depends_on') return `${id} (cycle: ${describeLoop(board, decider)})`;
  return `${id} (${state})`;
}

/** `A → B → A`, with the middle of a long chain left out. */
export function describeChain(ids: readonly string[]): string {
  return (ids.length <= 12 ? ids : [...ids.slice(0, 8), `(${ids.length - 10} more)`, ...ids.slice(-2)]).join(' → ');
}

function settle(board: Board, id: string): Dependency {
  const item = findTarget(board, id);
  const { decider, isLoop, missing } = chainEnd(board, item);
  const [state, cycleKind] = isLoop ? (['cycle', 'supersession'] as const) : [stateOf(decider), null];
  return { id, item, decider, state, cycleKind, ...(missing && { missingReplacement: missing }) };
}

function chainEnd(board: Board, start: Item | undefined): ChainEnd {
  const known = knownEnds(board);
  const followed = new Set<Item>();
  let last = start;
  let wanted: string | undefined;
  while (last && isRedirected(last) && last.supersededBy[0] && !known.has(last) && !followed.has(last)) {
    followed.add(last);
    wanted = last.supersededBy[0];
    last = findTarget(board, wanted);
  }
  const end: ChainEnd = last
    ? (known.get(last) ?? { decider: last, isLoop: followed.has(last) })
    : { decider: undefined, isLoop: false, missing: wanted };
  let isOnLoop = false;
  for (const item of followed) {
    isOnLoop ||= item === last;
    known.set(item, isOnLoop ? { decider: item, isLoop: true } : end);
  }
  return end;
}

function stateOf(item: Item | undefined): DependencyState {
  if (!item) return 'unknown';
  if (item.resolution === 'wont_do' || (item.finished && item.status !== 'done')) return 'dead';
  return item.status === 'done' ? 'met' : 'unfinished';
}

/** Searches only what the item can reach and no earlier call has, so that one item's view costs little on any board. */
function loopOf(board: Board, item: Item): Item[] | undefined {
  const known = knownLoops(board);
  if (known.has(item)) return known.get(item);
  const reached: Item[] = [];
  const loops = findLoops([item], (each) => {
    reached.push(each);
    return dependencyTargets(board, each).filter((target) => !known.has(target));
  });
  for (const each of reached) known.set(each, undefined);
  for (const loop of loops) for (const member of loop) known.set(member, loop);
  return known.get(item);
}

function describeLoop(board: Board, item: Item): string {
  const loop = loopOf(board, item) ?? [];
  const around = (start: Item): string => {
    const members = new Set(loop);
    const path = findPath(start, start, (each) =>
      dependencyTargets(board, each).filter((target) => members.has(target)),
    );
    return describeChain(path?.map(({ id }) => id) ?? []);
  };
  if (loop.length <= LARGE_LOOP) return around(item);
  if (!loopTexts.has(loop)) loopTexts.set(loop, around(loop[0] as Item));
  return loopTexts.get(loop) as string;
}
