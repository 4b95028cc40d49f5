import type { OpenColumn } from '../columns/find.ts';
import { namesEnd } from '../columns/sides.ts';
import type { BoardConfig, Gate } from '../config/model.ts';

/** The gates of a move: those that name both ends, then `* -> to`, `from -> *` and `* -> *`. */
export function gatesFor({ gates }: BoardConfig, from: OpenColumn, to: OpenColumn): Gate[] {
  const step = { from, to };
  const rank = (gate: Gate): number => Number(gate.from === '*') + 2 * Number(gate.to === '*');
  return gates
    .filter(
      (gate) => namesEnd(gate.from, gate.fromColumn, step, 'from') && namesEnd(gate.to, gate.toColumn, step, 'to'),
    )
    .sort((a, b) => rank(a) - rank(b));
}
