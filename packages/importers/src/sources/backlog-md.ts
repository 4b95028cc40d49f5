import { folderOf, nameOf } from '@yurtle-kanban/board';
import { decode, parseDocument, YurtleError } from '@yurtle-kanban/yurtle';
import { collect, linksTo, type SkippedRecord, type Tracker, type TrackerRecord, wordKey } from '../record.ts';
import { statusMeaning } from '../vocabulary.ts';
import { backlogTime, readBacklogBody } from './backlog-body.ts';
import { FieldReader } from './field-reader.ts';

export interface SourceFile {
  /** Relative to the `backlog` folder, with `/` between folders. */
  path: string;
  bytes: Uint8Array;
}

const FRONTMATTER = /^\s*---.*\n[\s\S]*?^---.*\n?/m;

/** Reads the tasks, drafts and milestones of a Backlog.md folder. */
export function readBacklogMd(files: readonly SourceFile[]): Tracker {
  const config = files.find(({ path }) => path === 'config.yml');
  const tasks = files.filter((file) => file !== config && nameOf(file.path).toLowerCase() !== 'readme.md');
  const tracker = collect(tasks.map(readFile));
  const numeric = new Intl.Collator('en', { numeric: true });
  tracker.records.sort(
    (a, b) =>
      numeric.compare(a.id ?? '', b.id ?? '') ||
      Number(a.archived) - Number(b.archived) ||
      numeric.compare(a.place, b.place),
  );
  return { ...tracker, records: withRanks(withOwnSpellings(tracker.records)), statuses: config && statusesIn(config) };
}

function statusesIn({ path, bytes }: SourceFile): string[] {
  const { fields } = parseDocument(`---\n${new TextDecoder().decode(bytes)}\n---\n`, path);
  return new FieldReader(fields).list('statuses');
}

/** Ordinals are large, and have gaps and fractions. The open tasks get ranks from 1 up in their order. */
function withRanks(records: TrackerRecord[]): TrackerRecord[] {
  const ordinalOf = ({ extra }: TrackerRecord): number => Number.parseFloat(String(extra?.ordinal));
  const isOpen = ({ archived, status, statusCategory }: TrackerRecord): boolean =>
    !archived && statusMeaning(statusCategory ?? status) !== 'done';
  const queue = records
    .filter((record) => isOpen(record) && Number.isFinite(ordinalOf(record)))
    .sort((a, b) => ordinalOf(a) - ordinalOf(b));
  const ranks = new Map(queue.map((record, index) => [record, index + 1]));
  return records.map((record) => ({ ...record, rank: ranks.get(record) }));
}

function readFile({ path, bytes }: SourceFile): TrackerRecord | SkippedRecord {
  if (/^(?:archive\/)?(?:docs|decisions)\//.test(path)) return { place: path, reason: 'It is a document, not a task' };
  try {
    return readTask(path, decode(bytes).text.replace(/\r\n?/g, '\n'));
  } catch (error) {
    if (error instanceof YurtleError) return { place: path, reason: error.message };
    throw error;
  }
}

function readTask(place: string, text: string): TrackerRecord | SkippedRecord {
  const document = parseDocument(text, place);
  const fault = document.faults.find(({ severity }) => severity === 'error');
  if (fault) return { place, reason: `Line ${fault.line}: ${fault.message}` };
  const fields = new FieldReader(document.fields);
  const title = fields.text('title');
  if (!title) return { place, reason: 'It has no title in its frontmatter' };

  const folders = folderOf(place).split('/');
  const isMilestone = folders.includes('milestones');
  const milestone = fields.text('milestone');
  const ordinal = fields.text('ordinal');
  return {
    place,
    id: fields.text('id'),
    title,
    ...readBacklogBody(text.replace(FRONTMATTER, '')),
    type: isMilestone ? 'milestone' : fields.text('type'),
    status: fields.text('status'),
    statusCategory: folders.includes('completed') ? 'done' : undefined,
    priority: fields.text('priority'),
    archived: folders.includes('archive'),
    assignees: fields.list('assignee'),
    tags: fields.list('labels').concat(folders.includes('drafts') ? 'draft' : []),
    created: backlogTime(fields.time('created_date')),
    updated: backlogTime(fields.time('updated_date')),
    closed: backlogTime(fields.time('completed_date')),
    links: [
      ...linksTo('parent', fields.list('parent_task_id')),
      ...linksTo('child', fields.list('subtasks')),
      ...linksTo('depends_on', fields.list('dependencies')),
      ...linksTo('related', milestone ? [milestoneId(milestone)] : []),
    ],
    unreadDates: fields.unreadDates,
    extra: { milestone, ordinal, due: backlogTime(fields.time('due_date')), ...fields.rest() },
  };
}

/**
 * A link may say `task-7.01` or `7.1` for `BACK-7.1`, since renaming the prefix leaves old links as they were. A
 * milestone may be named by its title.
 */
function withOwnSpellings(records: TrackerRecord[]): TrackerRecord[] {
  const ids = new Map<string, string>();
  for (const { id, title, type } of records) {
    if (id && !ids.has(referenceKey(id))) ids.set(referenceKey(id), id);
    if (id && type === 'milestone') ids.set(wordKey(title), id);
  }
  const idOf = (name: string): string | undefined => ids.get(referenceKey(name)) ?? ids.get(wordKey(name));
  return records.map((record) => {
    const named = record.extra?.milestone;
    const milestone = typeof named === 'string' ? (idOf(milestoneId(named)) ?? named) : named;
    return {
      ...record,
      links: record.links?.map(({ kind, target }) => ({ kind, target: idOf(target) ?? target })),
      extra: { ...record.extra, milestone },
    };
  });
}

function milestoneId(name: string): string {
  return name.replace(/^M(\d+) - .*/, 'm-$1');
}

function referenceKey(id: string): string {
  const [, prefix = '', number] = /^(?:([a-z]+)-)?(\d[\d.]*)$/.exec(id.trim().toLowerCase()) ?? [];
  if (!number) return id;
  return `${['draft', 'm'].includes(prefix) ? prefix : 'task'}-${number.split('.').map(Number).join('.')}`;
}
