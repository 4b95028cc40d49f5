import { firstFew, groupBy, type Item } from '@yurtle-kanban/board';
import type { TrackerRecord } from '../record.ts';
import type { ImportedItem } from './frontmatter.ts';

/** What a person should check after an import, one line for each kind. */
export function importWarnings(drafts: readonly ImportedItem[], matches: ReadonlyMap<TrackerRecord, Item>): string[] {
  const statuses = drafts.flatMap(({ record, status }) => (!status && record.status) || []);
  const priorities = drafts.flatMap(({ record, priority }) => (!priority && record.priority) || []);
  const targets = drafts.flatMap(({ links }) => links.unmapped.map(({ target }) => target));
  const repeated = [...groupBy(drafts, ({ record }) => record.id)].flatMap(([id, same]) => (same[1] && id) || []);
  const retitled = [...matches].flatMap(([record, item]) => (record.title !== item.title && record.id) || []);
  const kinds: [string[], string][] = [
    [statuses, 'Unknown statuses become backlog, unless you add --columns or map them with --status WORD=STATUS'],
    [priorities, 'Unknown priorities are kept only as source_priority'],
    [drafts.flatMap(({ record }) => record.unreadDates ?? []), 'Dates that could not be read are kept as text'],
    [drafts.flatMap(({ fields }) => fields.misfits), 'Values that do not fit their field are kept as source_FIELD'],
    [targets, 'Links that could not be mapped are kept as unmapped_links'],
    [repeated, 'IDs that the source uses more than once get an item for each use'],
    [retitled, 'IDs imported before under another title are left out; if this is another tracker, add --source NAME'],
  ];
  return kinds
    .filter(([words]) => words.length > 0)
    .map(([words, message]) => `${message}: ${firstFew([...new Set(words)])}`);
}
