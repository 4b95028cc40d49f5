import type { Filter } from './filter.ts';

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
}

export function phrase(strength: Strength, ...filters: Filter[]): Phrase {
  return { filters, strength };
}
