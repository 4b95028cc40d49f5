import { groupBy } from '@yurtle-kanban/board';
import type { SkippedRecord, TrackerRecord } from '../record.ts';

/** Leaves out exact copies of a record that has an ID, since the pages of an export may overlap. */
export function withoutRepeats(all: TrackerRecord[]): { records: TrackerRecord[]; repeats: SkippedRecord[] } {
  const places = new Map<string, string>();
  const repeats: SkippedRecord[] = [];
  const sharedIds = groupBy(all, ({ id }) => id);
  const records = all.filter(({ place, ...content }) => {
    if (!content.id || sharedIds.get(content.id)?.length === 1) return true;
    const key = JSON.stringify(content);
    const first = places.get(key);
    if (first) repeats.push({ place, reason: `It is a copy of ${first}` });
    else places.set(key, place);
    return !first;
  });
  return { records, repeats };
}
