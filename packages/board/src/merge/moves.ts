import { type HistoryEntry, parseDocument } from '@yurtle-kanban/yurtle';
import { changedSide, mapSides, type Settled, type Sides } from '@yurtle-kanban/yurtle/merge';
import { readStatus } from '../items/status.ts';
import { readFacts } from '../load/read-facts.ts';
import { LEASE_KEYS } from '../team/leases.ts';

export type Side = Settled['side'];

const SET_BY_MOVES = ['status', 'resolution', 'superseded_by', ...LEASE_KEYS];

/** When both sides moved an item, and one has all the other's moves and more, what moves set is that side's. */
export function settledByMoves(texts: Sides<string>, movedLast?: Side): Settled | undefined {
  if (changedSide(texts)) return undefined;
  const histories = mapSides(texts, (text) => parseDocument(text, '').history);
  const moves = mapSides(histories, (history) => history.map(nameOfMove));
  if (contains(moves.base, moves.ours) || contains(moves.base, moves.theirs)) return undefined;
  const [hasTheirs, hasOurs] = [contains(moves.ours, moves.theirs), contains(moves.theirs, moves.ours)];
  const side = hasTheirs === hasOurs ? (hasOurs ? undefined : movedLast) : hasTheirs ? 'ours' : 'theirs';
  if (!side) return undefined;

  // What the side that is behind set by hand, after its moves, is an edit like any other.
  const behind = side === 'ours' ? 'theirs' : 'ours';
  const { status = '', assignee } = readFacts(new TextEncoder().encode(texts[behind]));
  const last = histories[behind].at(-1);
  const [declared, recorded] = [status, last?.status ?? ''].map((name) => readStatus(name));
  if (declared && recorded && declared !== recorded && !last?.details.column) return undefined;
  const isFromClaim = !assignee || histories[behind].some(({ by }) => by === assignee);
  return { side, keys: isFromClaim && hasTheirs !== hasOurs ? [...SET_BY_MOVES, 'assignee'] : SET_BY_MOVES };
}

function nameOfMove({ status, at, by }: HistoryEntry): string {
  return JSON.stringify([status, at, by]);
}

/** Counts repeats, since one actor can make the same move twice in a second. */
function contains(all: readonly string[], some: readonly string[]): boolean {
  const left = new Map<string, number>();
  for (const move of all) left.set(move, (left.get(move) ?? 0) + 1);
  return some.every((move) => (left.set(move, (left.get(move) ?? 0) - 1).get(move) ?? 0) >= 0);
}
