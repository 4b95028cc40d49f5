import { type Board, findTarget, type Item, numericId, type Status } from '@yurtle-kanban/board';
import { markdownText } from '@yurtle-kanban/board/reports';
import { STATUS_ICONS, shortened } from './parts.ts';

const ACTIVE: Status[] = ['ready', 'in_progress', 'review'];

/** What is under way, what is next and the last ten done. An item at the end of a chain of dependencies is indented. */
export function workTrail(board: Board, items: readonly Item[], minId: number): string {
  const recent = items.filter(({ id }) => numericId(id) >= minId);
  const withStatus = (wanted: Status): Item[] => recent.filter(({ status }) => status === wanted);
  const awaited = new Set(items.flatMap(({ dependsOn }) => dependsOn.map((id) => findTarget(board, id))));
  const lines = [withStatus('in_progress'), withStatus('ready'), withStatus('done').slice(0, 10)]
    .flat()
    .map((item) => `${item.dependsOn.length > 0 && !awaited.has(item) ? '  ' : ''}- ${entry(item)}`);
  return list(`Work Trail (${minId} and up)`, lines);
}

/** The first fifteen active items, each above what it depends on. */
export function dependencyOutline(board: Board, items: readonly Item[]): string {
  const dependency = (id: string): string => {
    const target = findTarget(board, id);
    return `  - ${target ? entry(target) : markdownText(`needs ${id}`)}`;
  };
  const active = items.filter(({ status }) => ACTIVE.includes(status)).slice(0, 15);
  const lines = active.flatMap((item) => [`- ${entry(item)}`, ...item.dependsOn.map(dependency)]);
  return list('Dependency Tree (Active Development)', lines);
}

function entry({ id, title, status }: Item): string {
  return `${STATUS_ICONS[status]} **${markdownText(id)}** ${markdownText(shortened(title, 50))}`;
}

function list(heading: string, lines: string[]): string {
  return lines.length > 0 ? `## ${heading}\n\n${lines.join('\n')}` : '';
}
