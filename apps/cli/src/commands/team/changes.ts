import type { FieldChange, ItemChange } from '@yurtle-kanban/core';
import type { Cli } from '../../cli.ts';
import { escapeLine } from '../../terminal/escape.ts';
import { truncate } from '../../terminal/width.ts';

const MARKS = { added: '+', changed: '~', removed: '-', archived: '-', restored: '+', unreadable: '!' } as const;
const LONGEST_VALUE = 70;

/** Each changed item on a line, with what changed below it. */
export function describeChanges(cli: Cli, changes: readonly ItemChange[]): string {
  const { bold, dim, green, yellow, red } = cli.colors;
  const paints = { '+': green, '~': yellow, '-': red, '!': red };
  const lines = changes.flatMap((item) => {
    const { id, title, change, status } = item;
    const remark = change === 'changed' ? '' : dim(` (${change === 'added' ? `new, ${status}` : change})`);
    const heading = `${paints[MARKS[change]](MARKS[change])} ${bold(escapeLine(id))} ${escapeLine(title)}${remark}`;
    return [heading, ...describeEdits(cli, item)];
  });
  return lines.join('\n');
}

/** Indented lines for the fields and comments of one change. */
export function describeEdits(cli: Cli, { fields, comments }: Pick<ItemChange, 'fields' | 'comments'>): string[] {
  const line = (label: string, text: string): string => `    ${cli.colors.dim(`${escapeLine(label)}:`)} ${text}`;
  return [
    ...fields.map((change) => line(change.field, describeField(change))),
    ...comments.map(({ author, content }) => line(author ? `comment by ${author}` : 'comment', short(content))),
  ];
}

function describeField({ field, from, to }: FieldChange): string {
  if (field === 'description') return from === null ? 'added' : to === null ? 'removed' : 'edited';
  if (Array.isArray(from) && Array.isArray(to)) {
    const only = (list: unknown[], other: unknown[], mark: string): string[] => {
      const shared = new Set(other.map((entry) => JSON.stringify(entry)));
      return list.filter((entry) => !shared.has(JSON.stringify(entry))).map((entry) => mark + short(entry));
    };
    return [...only(to, from, '+'), ...only(from, to, '-')].join(' ') || 'reordered';
  }
  return `${short(from)} → ${short(to)}`;
}

function short(value: unknown): string {
  const text = typeof value === 'string' ? value.replace(/\s*\n\s*/g, ' ') : JSON.stringify(value);
  return value === null ? '(none)' : truncate(escapeLine(text), LONGEST_VALUE);
}
