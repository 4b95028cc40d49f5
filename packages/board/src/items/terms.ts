// What an index finds items by.
import type { ItemHandle } from './handle.ts';
import { idKey } from './ids.ts';
import type { Status } from './status.ts';
import { isCampaign } from './types.ts';

/** `is` and `names` take an ID's key. A wiki link's target depends on other items, so it has only a mark. */
export type Term = `is ${string}` | `names ${string}` | 'wiki link' | 'campaign' | 'placed' | Status;

export function termsOf(handle: ItemHandle): Set<Term> {
  const terms = new Set<Term>([`is ${idKey(handle.id)}`, handle.status]);
  const { parentLink, related, dependsOn, supersededBy } = handle;
  for (const link of related.concat(dependsOn, supersededBy, parentLink ?? [])) {
    terms.add(link.startsWith('[[') ? 'wiki link' : `names ${idKey(link)}`);
  }
  if (isCampaign(handle)) terms.add('campaign');
  if (handle.rankPlace !== undefined) terms.add('placed');
  return terms;
}
