import type { Item } from '@yurtle-kanban/board';
import type { Progress, Relatives, TreeRow } from '@yurtle-kanban/board/structure';
import { escapeLine } from './escape.ts';
import { itemTable, type Screen } from './items.ts';
import type { TableColumn } from './table.ts';

const MOST_CHILDREN = 50;
/** Deeper rows are not moved further right, so that a long chain stays readable. */
const DEEPEST_DRAWN = 20;

/** The usual table, with each ID hung below its parent's. */
export function treeTable(screen: Screen, rows: readonly TreeRow[], extra: readonly TableColumn<Item>[]): string {
  const stems: string[] = [];
  const labels = new Map<Item, string>();
  for (const { item, depth, isLast } of rows) {
    stems[depth] = isLast ? '   ' : '│  ';
    const branch =
      depth === 0 ? '' : `${stems.slice(1, Math.min(depth, DEEPEST_DRAWN)).join('')}${isLast ? '└─' : '├─'} `;
    labels.set(item, branch + item.id);
  }
  return itemTable(screen, [...labels.keys()], [...extra, progressColumn(rows)], (item) => labels.get(item) ?? item.id);
}

/** Nothing for an item without children. */
export function childrenTable(screen: Screen, id: string, { children, progress }: Relatives): string {
  if (!progress) return '';
  const { dim } = screen.cli.colors;
  const shown = children.slice(0, MOST_CHILDREN);
  const rest = children.length - shown.length;
  return [
    dim(`Children (${progress.done}/${progress.total} done)`),
    itemTable(
      screen,
      shown.map(({ item }) => item),
      [progressColumn(shown)],
    ),
    ...(rest > 0 ? [dim(escapeLine(`and ${rest} more. See: yurtle-kanban epic show ${id}`))] : []),
  ].join('\n');
}

function progressColumn(rows: readonly { item: Item; progress: Progress | null }[]): TableColumn<Item> {
  const texts = new Map(rows.map(({ item, progress }) => [item, progress ? `${progress.done}/${progress.total}` : '']));
  return { title: 'Done', text: (item) => texts.get(item) ?? '', optional: true };
}
