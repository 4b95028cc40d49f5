import { fetchBranch, findOrigin, withoutHooks } from '@yurtle-kanban/git';
import type { StoreContext } from '../context.ts';
import { isOutage } from './line.ts';
import { placeOf } from './place.ts';

/** Fetches the branch that would hold the project's board. Offline it finds none, and what follows reports the outage. */
export async function lookForBranch(store: StoreContext): Promise<void> {
  const place = await placeOf(store);
  const origin = place?.remote && (await findOrigin(place.repository, place.remote));
  if (!origin) return;
  try {
    await fetchBranch(withoutHooks(origin), place.branch);
  } catch (error) {
    if (!isOutage(error)) throw error;
  }
}
