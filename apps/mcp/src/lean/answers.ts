// What a lean server says of items: nothing that is empty, and nothing that the agent has just said.
import { type Item, type ItemViewJson, isObject, isWorklog } from '@yurtle-kanban/board';

type Json = Record<string, unknown>;

/** Kept for the Python tool's clients, or said again by another key. */
const NOISE =
  'file_path triple_count declared_type numeric_id priority_score hash created updated next_statuses next_status_labels bounces fields commits';
const NOISY_KEYS = new Set(NOISE.split(' '));
/** `recorded` says as much. */
const NO_REMOTE = 'Committed locally: there is no remote';
const LAST_COMMENTS = 3;
const CHECKBOX = /^\s*[-*+] \[[ xX]\] +(.*?)\s*$/;

export function withoutEmpty(json: Json): Json {
  const isEmpty = (value: unknown): boolean =>
    value == null || value === '' || (typeof value === 'object' && Object.keys(value).length === 0);
  return Object.fromEntries(Object.entries(json).filter(([, value]) => !isEmpty(value)));
}

export function shortRow({ id, title, status, column, inExtraColumn, priority, assignee }: Item): Json {
  const stage = inExtraColumn ? column : status;
  return withoutEmpty({ id, title, status: stage, priority: priority === 'medium' ? null : priority, assignee });
}

/** An item's JSON with all that is known of it, said once. */
export function wholeItem(json: Json, declared: readonly string[]): Json {
  const own = Object.entries(isObject(json.fields) ? json.fields : {}).filter(([key]) => declared.includes(key));
  const told = Object.entries(json).filter(([key]) => !NOISY_KEYS.has(key));
  const column = json.column === json.status ? null : json.column;
  return withoutEmpty({ ...Object.fromEntries(told), column, fields: withoutEmpty(Object.fromEntries(own)) });
}

/** For an agent that is about to do the work. `criteria` has the boxes, so the description goes without them. */
export function briefing({ id, title, description, criteria, comments }: ItemViewJson): Json {
  const listed = new Set(criteria.map(({ text }) => text));
  const lines = description?.split('\n').filter((line) => !listed.has(CHECKBOX.exec(line)?.[1] ?? '')) ?? [];
  const notes = comments.filter((comment) => !isWorklog(comment));
  return withoutEmpty({
    id,
    title,
    // Not under the name `description`, since it must not be written back as that.
    brief: lines
      .join('\n')
      .replace(/(?:^|\n)#+ Acceptance Criteria\s*$/i, '')
      .trim(),
    criteria: criteria.map(({ number, text, checked }) => `${number}. ${checked ? '[x] ' : ''}${text}`),
    comments: notes.slice(-LAST_COMMENTS).map(({ author, content }) => `${author}: ${content}`),
    earlier_comments: notes.length > LAST_COMMENTS ? notes.length - LAST_COMMENTS : null,
  });
}

/** A write's JSON without the item, which the agent knows. */
export function whatChanged({ item, success: _, now_pickable: freed, ...rest }: Json): Json {
  const ids = Array.isArray(freed) ? freed.map(({ id }) => id) : null;
  const note = String(rest.note).startsWith(NO_REMOTE) ? null : rest.note;
  const id = isObject(item) ? item.id : null;
  return withoutEmpty({ id, ...rest, note, dry_run: rest.dry_run || null, now_pickable: ids });
}

export function isWriteJson(json: Json): boolean {
  return json.success === true && 'recorded' in json;
}
