import { parseDay } from '@yurtle-kanban/board';
import { cleanList, type Fields } from '@yurtle-kanban/board/operations';
import type { WritableValue } from '@yurtle-kanban/yurtle/text';
import { type TrackerRecord, wordKey } from '../record.ts';
import { sourceIdOf } from './earlier-imports.ts';
import { type FieldValues, snakeCase } from './fields.ts';
import type { ItemLinks } from './links.ts';
import type { Terms } from './translate.ts';

/** Keys that mean something on a board. A source's field of such a name is stored as `source_<name>`. */
const RESERVED = new Set(
  `id title type status priority assignee assignees created tags depends_on related parent superseded_by resolution
  priority_rank rank_place value_summary compute_requirement description bounces bounce_sha bounced_at bounced_by source source_id
  unmapped_links`.split(/\s+/),
);

export interface ImportedItem extends Terms {
  record: TrackerRecord;
  links: ItemLinks;
  fields: FieldValues;
  rank: number | undefined;
  source: string;
  /** The status as the board writes it. */
  statusName: string;
}

/** The frontmatter after `id`, `title` and `type`: the board's own keys, where it came from, and all that is left. */
export function frontmatterOf(draft: ImportedItem): Fields {
  const own = Object.fromEntries(draft.fields.values);
  const fields = new Map(Object.entries({ ...boardFields(draft), ...own, ...originFields(draft) }).filter(hasValue));
  for (const [name, value] of draft.fields.rest.filter(hasValue)) {
    let key = snakeCase(name);
    if (RESERVED.has(key)) key = `source_${key}`;
    fields.set(fields.has(key) || RESERVED.has(key) ? `${key}_${fields.size}` : key, writable(value));
  }
  return [...fields] as Fields;
}

type SomeFields = Record<string, WritableValue | undefined>;

function boardFields({ record, links, statusName, priority, resolution, rank }: ImportedItem): SomeFields {
  const people = cleanList(record.assignees?.map(withoutAt));
  const created = parseDay(record.created);
  const isReplaced = resolution === 'duplicate' || resolution === 'superseded';
  const replacements = isReplaced ? [...links.superseded_by] : [];
  // A board's duplicate must name the item that it repeats.
  const outcome = isReplaced && replacements.length === 0 ? 'wont_do' : resolution;
  return {
    status: statusName,
    priority,
    assignee: people[0],
    assignees: people.length > 1 ? people : undefined,
    created: created && { date: created },
    tags: cleanList(record.tags),
    depends_on: [...links.depends_on],
    related: cleanList([...links.parent, ...links.related, ...(isReplaced ? [] : links.superseded_by)]),
    parent: [...links.parent][0],
    resolution: outcome === 'completed' ? undefined : outcome,
    superseded_by: replacements,
    priority_rank: rank,
  };
}

function originFields({ record, links, source, type, statusName, priority }: ImportedItem): SomeFields {
  const ifNot = (ours: string | undefined, theirs: string | undefined): string | undefined =>
    ours && wordKey(theirs ?? '') === wordKey(ours) ? undefined : theirs;
  const time = (text: string | undefined): WritableValue | undefined => text && { date: text };
  return {
    source,
    source_id: sourceIdOf(record),
    source_type: ifNot(type, record.type),
    source_status: ifNot(statusName, record.status),
    source_column: ifNot(statusName, record.column),
    source_resolution: record.resolution,
    source_priority: ifNot(priority, record.priority),
    source_created: record.created === parseDay(record.created) ? undefined : time(record.created),
    source_updated: time(record.updated),
    source_closed: time(record.closed),
    source_archived: record.archived || undefined,
    unmapped_links: links.unmapped.map(({ kind, target }) => `${kind} ${target}`),
  };
}

export function withoutAt(name: string): string {
  return name.trim().replace(/^@/, '');
}

function hasValue([, value]: [string, unknown]): boolean {
  return value !== undefined && value !== null && value !== '' && !(Array.isArray(value) && value.length === 0);
}

function writable(value: unknown): WritableValue {
  if (Array.isArray(value)) return value.map(writable);
  if (value === null || typeof value !== 'object') return value as WritableValue;
  return { map: Object.fromEntries(Object.entries(value).map(([key, entry]) => [key, writable(entry)])) };
}
