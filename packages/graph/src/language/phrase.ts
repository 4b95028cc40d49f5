import type { Field } from '@yurtle-kanban/board/fields';
import type { Filter } from './filter.ts';
import type { Shape } from './shape.ts';

/**
 * Where a phrase is a filter on its own. Elsewhere it needs the company of other phrases.
 * - `anywhere`: "assigned to ana"
 * - `edge`: "blocked", at the start or the end of the question
 * - `noun`: "bugs", at the start or before a word such as "about"
 * - `weak`: "ready", which is an everyday word
 */
export type Strength = 'anywhere' | 'edge' | 'noun' | 'weak';

/** Words that may mean a filter. */
export interface Phrase {
  /** Alternatives. A word such as "items" has none. */
  readonly filters: readonly Filter[];
  readonly strength: Strength;
  /** A date with no verb, which is about closing in a question for closed items. */
  readonly lacksVerb?: boolean;
  /** It was said with "not". None of its filters may hold, so they are not alternatives. */
  readonly isDenial?: boolean;
  /** Right beside a word that no rule knows it is prose: "stale items" has a filter, and "stale cache bugs" has not. */
  readonly isEveryday?: boolean;
  readonly shape?: Shape;
  /** What "who" or "which tag" asks for. */
  readonly subject?: Field;
  /** The field after a bare "by". */
  readonly by?: Field;
  /** It is about open work, unless another phrase names a state or `coversAll`. */
  readonly assumesOpen?: boolean;
  readonly coversAll?: boolean;
}

export function phrase(strength: Strength, ...filters: Filter[]): Phrase {
  return { filters, strength };
}

export function everyday(...filters: Filter[]): Phrase {
  return { filters, strength: 'weak', isEveryday: true };
}

export function negate(found: Phrase): Phrase {
  return {
    ...found,
    filters: found.filters.map((filter) => ({ ...filter, negated: !filter.negated })),
    strength: found.strength === 'anywhere' ? 'anywhere' : 'edge',
    isDenial: true,
  };
}
