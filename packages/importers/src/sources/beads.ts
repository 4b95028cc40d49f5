import { groupBy } from '@yurtle-kanban/board';
import {
  collect,
  glossary,
  type Link,
  linksTo,
  type SkippedRecord,
  type Tracker,
  type TrackerComment,
  type TrackerRecord,
  wordKey,
} from '../record.ts';
import { asChecklist, joinSections } from '../sections.ts';
import type { FieldReader } from './field-reader.ts';
import { readJsonRecords } from './json-records.ts';

/** Any other kind of link becomes `related`, and is also kept under its own name. */
const linkKind = glossary({
  depends_on: 'blocks, waits-for, conditional-blocks',
  parent: 'parent-child',
  related: 'relates-to',
  superseded_by: 'duplicates, supersedes',
});

/** Reads `.beads/issues.jsonl`, or the output of `bd export` or `bd list --json`. */
export function readBeads(text: string): Tracker {
  return collect(readJsonRecords(text, readIssue));
}

function readIssue(fields: FieldReader, position: string): TrackerRecord | SkippedRecord {
  const id = fields.text('id');
  const place = id ? `${id} (${position})` : position;
  const status = fields.text('status');
  if (wordKey(status ?? '') === 'tombstone') return { place, reason: 'It was deleted (a tombstone)' };
  const title = fields.text('title');
  if (!title) return { place, reason: 'It has no title' };

  const priority = fields.text('priority');
  const duplicateOf = fields.list('duplicate_of');
  const successors = fields.list('superseded_by');
  const links = fields.objects('dependencies', readLink);
  const linked = (kind: string): string | undefined =>
    links.find(({ type }) => wordKey(type) === wordKey(kind))?.target;
  const unusual = groupBy(
    links.filter(({ type }) => !linkKind(type)),
    ({ type }) => type,
  );
  return {
    place,
    id,
    title,
    body: joinSections([
      [null, fields.text('description')],
      ['Design', fields.text('design')],
      ['Acceptance Criteria', asChecklist(fields.text('acceptance_criteria'))],
      ['Notes', fields.text('notes')],
    ]),
    type: fields.text('issue_type'),
    status,
    resolution:
      (duplicateOf[0] ?? linked('duplicates')) ? 'duplicate' : (successors[0] ?? linked('supersedes')) && 'superseded',
    priority: priority?.replace(/^\d$/, 'P$&'),
    assignees: [fields.text('assignee') ?? []].flat(),
    tags: fields.list('labels'),
    created: fields.time('created_at'),
    updated: fields.time('updated_at'),
    closed: fields.time('closed_at'),
    comments: fields.objects('comments', readComment),
    links: linksTo('superseded_by', [...duplicateOf, ...successors]).concat(links),
    unreadDates: fields.unreadDates,
    extra: {
      due: fields.time('due_at'),
      defer: fields.time('defer_until'),
      found_in: linked('discovered-from'),
      ...Object.fromEntries([...unusual].map(([type, same]) => [type, same.map(({ target }) => target)])),
      ...fields.rest(),
    },
  };
}

function readComment(fields: FieldReader): TrackerComment | undefined {
  const text = fields.text('text');
  return text ? { author: fields.text('author'), at: fields.time('created_at'), text } : undefined;
}

function readLink(fields: FieldReader): (Link & { type: string }) | undefined {
  const target = fields.text('depends_on_id') ?? fields.text('id');
  const type = fields.text('type') ?? fields.text('dependency_type') ?? 'blocks';
  return target ? { kind: linkKind(type) ?? 'related', target, type } : undefined;
}
