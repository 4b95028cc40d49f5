import type { BoardConfig, Gate } from '../config/model.ts';
import type { Status } from '../items/status.ts';

/** The gates of a move: those of the exact key, then `* -> to`, `from -> *` and `* -> *`. */
export function gatesFor({ gates }: BoardConfig, from: Status, to: Status): Gate[] {
  const keys = [
    [from, to],
    ['*', to],
    [from, '*'],
    ['*', '*'],
  ];
  return keys.flatMap(([left, right]) => gates.filter((gate) => gate.from === left && gate.to === right));
}
