import { fieldText, followsQueue, type Item, numericId } from '@yurtle-kanban/board';
import type { Subject } from '../subject.ts';
import { type Columns, countTable, report, STATUS_ICONS, section, shortened, shortPriority } from './parts.ts';

const WORDS_BY_ICON = {
  '✅': ['complete', 'done', 'validated'],
  '📝': ['draft', 'active'],
  '✍️': ['writing'],
  '🏃': ['running'],
  '📋': ['planned'],
  '❌': ['abandoned', 'rejected'],
  '💡': ['captured'],
  '🔍': ['preliminary'],
};

const field =
  (key: string) =>
  (item: Item): string | undefined =>
    fieldText(item.metadata[key]);
const Assignee = (item: Item): string | null => item.assignee;

const SECTIONS: [type: string, name: string, columns: Columns][] = [
  ['paper', 'Papers', { Pri: shortPriority, Venue: field('venue'), Assignee }],
  ['hypothesis', 'Hypotheses', { Paper: field('paper') }],
  ['experiment', 'Experiments', { Assignee }],
  ['measure', 'Measures', { Unit: field('unit'), Category: field('category') }],
  ['idea', 'Ideas', { Pri: shortPriority }],
  ['literature', 'Literature', { Assignee }],
];

const LEADING_COLUMNS: Columns = {
  '#': ({ id, type }) => (type === 'paper' ? String(numericId(id)) : id),
  Title: ({ title }) => shortened(title, 60),
  Status: statusOf,
};

export function researchIndex({ board, items, now }: Subject): string {
  const listed = followsQueue(board) ? items : items.toSorted((a, b) => numericId(a.id) - numericId(b.id));
  const groups = SECTIONS.map(([type, name, columns]) => ({
    name,
    columns,
    members: listed.filter((item) => item.type === type),
  }));
  const legend = Object.entries(WORDS_BY_ICON).map(([icon, words]) => `${icon} ${words.join(', ')}`);
  return report('Research Index', now, [
    ...groups.map(({ name, members, columns }) => section(name, members, { ...LEADING_COLUMNS, ...columns })),
    '## Summary',
    countTable(
      'Type',
      groups.map(({ name, members }) => [name, members.length]),
    ),
    `**Legend:** ${legend.join(' · ')}`,
  ]);
}

/** Research files use words of their own, such as `validated`, so the status is shown as written. */
function statusOf({ status, declaredStatus }: Item): string {
  const word = declaredStatus ?? status;
  const [icon = STATUS_ICONS[status]] =
    Object.entries(WORDS_BY_ICON).find(([, words]) => words.includes(word.toLowerCase())) ?? [];
  return `${icon} ${word}`;
}
