import type { Board } from '../board.ts';
import { idKey, looksLikeId } from '../items/ids.ts';
import { BUILT_IN_PREFIXES } from '../items/types.ts';

const MAX_ID_LENGTH = 100;

/** Tells the project's IDs, mistyped numbers included, from words such as `UTF-8`. */
export function idTestFor(board: Board): (word: string) => boolean {
  const types = board.config.boards.flatMap(({ theme }) => Object.values(theme.types));
  const prefixes = [...BUILT_IN_PREFIXES.values(), ...types.map(({ prefix }) => prefix)];
  const stems = new Set([...prefixes.map((prefix) => `${prefix}-1`), ...board.items.map(({ id }) => id)].map(stemOf));
  return (word) =>
    looksLikeId(word) && (board.find(word) !== undefined || (/\d$/.test(word) && stems.has(stemOf(word))));
}

/** `EXPR-` for `expr-131.5`, and `H` for `H7.1`. */
function stemOf(id: string): string {
  return idKey(id.slice(0, MAX_ID_LENGTH)).replace(/[\d.]+$/, '');
}
