import type { Item, Status } from '@yurtle-kanban/board';
import { generatedLine, markdownTable, markdownText } from '@yurtle-kanban/board/reports';

/** A table's columns: each header with the text of its cell. */
export type Columns = Record<string, (item: Item) => string | null | undefined>;

export const STATUS_ICONS: Record<Status, string> = {
  backlog: '📋',
  ready: '🟢',
  in_progress: '🔄',
  review: '🔍',
  done: '✅',
  blocked: '🟡',
};

const GRAPHEMES = new Intl.Segmenter('en');

export function report(title: string, now: Date, blocks: readonly string[]): string {
  return `${[`# ${markdownText(title)}`, generatedLine(now), ...blocks].filter(Boolean).join('\n\n')}\n`;
}

/** A heading with the count, and a table. Nothing when there are no items. */
export function section(name: string, items: readonly Item[], columns: Columns): string {
  if (items.length === 0) return '';
  const rows = items.map((item) => Object.values(columns).map((read) => markdownText(read(item) || '-')));
  return `## ${name} (${items.length})\n\n${markdownTable(Object.keys(columns), rows)}`;
}

export function countTable(subject: string, counts: readonly (readonly [name: string, count: number])[]): string {
  const total = counts.reduce((sum, [, count]) => sum + count, 0);
  const rows = counts.map(([name, count]) => [markdownText(name), String(count)]);
  return markdownTable([subject, 'Count'], [...rows, ['**Total**', `**${total}**`]]);
}

export function shortened(text: string, length: number): string {
  const start = firstCharacters(text, length);
  return start === text ? text : `${start}...`;
}

/** Never half of an emoji, or a letter without its accent. */
export function firstCharacters(text: string, count: number): string {
  if (text.length <= count) return text;
  if (/^[ -~]*$/.test(text)) return text.slice(0, count);
  let seen = 0;
  for (const { index } of GRAPHEMES.segment(text)) if (seen++ === count) return text.slice(0, index);
  return text;
}

export function shortPriority({ priority }: Item): string {
  return firstCharacters(priority ?? '', 4).toUpperCase();
}
