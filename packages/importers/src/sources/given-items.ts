import * as z from 'zod/mini';
import { collect, linksTo, type SkippedRecord, type Tracker, type TrackerRecord } from '../record.ts';

const text = z.optional(z.string());
const texts = z.optional(z.array(z.string()));

const ITEM = z.strictObject({
  id: text,
  title: z.string().check(z.regex(/\S/)),
  description: text,
  type: text,
  status: text,
  priority: text,
  assignee: text,
  tags: texts,
  parent: text,
  dependsOn: texts,
  fields: z.optional(z.record(z.string(), z.unknown())),
});

/** Items that a plugin has read from its own format. */
export function trackerOfItems(items: readonly unknown[]): Tracker {
  return collect(items.map((item, index) => recordOf(item, `item ${index + 1}`)));
}

function recordOf(given: unknown, place: string): TrackerRecord | SkippedRecord {
  const { data, error } = ITEM.safeParse(given);
  if (!data) {
    const [issue] = error.issues;
    const isUnknown = issue?.code === 'unrecognized_keys';
    return {
      place,
      reason: isUnknown
        ? `It has the unknown key ${issue.keys[0]}`
        : `Its ${String(issue?.path[0] ?? 'form')} is not valid`,
    };
  }
  const { description: body, assignee, parent, dependsOn = [], fields: extra, ...rest } = data;
  const links = [...linksTo('parent', parent ? [parent] : []), ...linksTo('depends_on', dependsOn)];
  return { ...rest, place, body, assignees: assignee ? [assignee] : [], links, extra };
}
