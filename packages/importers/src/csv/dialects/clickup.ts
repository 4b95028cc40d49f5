import { isObject } from '@yurtle-kanban/board';
import { readDate } from '../../dates/spelling.ts';
import type { Dialect } from './dialect.ts';

const PRIORITIES = ['', 'urgent', 'high', 'normal', 'low'];
const DAY_MS = 86_400_000;

export const clickUp: Dialect = {
  marks: ['Task Content', 'Date Created Text', 'Space Name', 'Task Custom ID'].map((mark) => ['Task Name', mark]),
  // These two repeat the columns before them.
  roles: { Checklists: 'criteria', 'Date Created Text': 'keep', 'Due Date Text': 'keep' },
  listsPeople: true,
  plain({ role, column, text }, row) {
    if (role !== 'title' && /^(?:null|NaN|\[\]|\{\})$/.test(text)) return '';
    if (role === 'priority') return PRIORITIES[Number(text)] ?? text;
    if (role === 'tags' || role === 'assignee') return listIn(text);
    if (role === 'description') return text.includes('\n') ? text : text.replaceAll('\\n', '\n');
    if (role === 'criteria') return checklistsIn(text);
    if (role === 'comments') return commentsIn(text);
    return role === 'due' ? (localDay(text, row(`${column} Text`)) ?? text) : text;
  },
};

/** `[a, b]`, or a JSON list. */
function listIn(text: string): string {
  const list = parsed(text);
  return Array.isArray(list) ? list.join(',') : text.replace(/^\[(.*)\]$/s, '$1');
}

/** An object with the entries of each checklist. It does not say which are ticked. */
function checklistsIn(text: string): string {
  const lists = parsed(text);
  const entries = isObject(lists) ? Object.values(lists).flat() : [text];
  return entries.every((entry) => typeof entry === 'string') ? entries.join('\n') : text;
}

function commentsIn(text: string): string[] {
  const list = parsed(text);
  if (!Array.isArray(list) || !list.every((entry) => typeof entry?.text === 'string')) return [text];
  return list.map(({ text: said, by = '', date = '' }) => {
    const at = readDate(String(date), 'mdy') ?? readDate(String(date), 'dmy');
    return at ? `${at};${by};${said}` : `${said}\n\n(${by}, ${date})`;
  });
}

/** The count of milliseconds is exact, but only the text beside it has the day in the team's own zone. */
function localDay(count: string, words: string): string | undefined {
  const exact = Date.parse(readDate(count, 'ymd') ?? '');
  return (['mdy', 'dmy'] as const)
    .map((order) => readDate(words, order)?.slice(0, 10))
    .find((day) => day && Math.abs(Date.parse(`${day}T12:00Z`) - exact) < 1.5 * DAY_MS);
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    // Not JSON: the caller keeps it as text.
    return undefined;
  }
}
