// What an index finds items by.

import { nameKey } from './fields.ts';
import type { ItemHandle } from './handle.ts';
import { idKey } from './ids.ts';
import type { Status } from './status.ts';
import { isCampaign } from './types.ts';

/** `is` and `names` take an ID's key. A wiki link's target depends on other items, so it has only a mark. */
export type Term =
  | `is ${string}`
  | `names ${string}`
  | 'wiki link'
  | 'campaign'
  | 'placed'
  | 'leased'
  | 'needs'
  | `held by ${string}`
  | Status;

/** The statuses of work that someone has begun and not finished. */
export const HELD_IN: readonly Status[] = ['in_progress', 'blocked', 'review'];

export function termsOf(handle: ItemHandle): Set<Term> {
  const terms = new Set<Term>([`is ${idKey(handle.id)}`, handle.status]);
  const { parentLink, related, dependsOn, supersededBy } = handle;
  for (const link of related.concat(dependsOn, supersededBy, parentLink ?? [])) {
    terms.add(link.startsWith('[[') ? 'wiki link' : `names ${idKey(link)}`);
  }
  if (isCampaign(handle)) terms.add('campaign');
  if (handle.rankPlace !== undefined) terms.add('placed');
  if (handle.metadata.lease_until !== undefined) terms.add('leased');
  if (handle.metadata.needs !== undefined) terms.add('needs');
  if (handle.assignee !== null && HELD_IN.includes(handle.status)) terms.add(heldBy(handle.assignee));
  return terms;
}

export function heldBy(name: string): Term {
  return `held by ${nameKey(name)}`;
}
