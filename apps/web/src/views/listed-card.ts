import { type Board, findTarget, type Item, readCriteria } from '@yurtle-kanban/board';
import { chosenReader, type Group, valueText } from '@yurtle-kanban/board/fields';
import { type Progress, progressOf } from '@yurtle-kanban/board/structure';
import type { FieldValue } from '../contract.ts';
import type { ListedCard, ValueJson } from '../listings.ts';
import { cardJson } from './board.ts';

const MOST_REMEMBERED = 200_000;

/** By the hash of the file, since counting means reading it. */
const criteriaCounts = new Map<string, Progress | null>();

/** Gives the function that makes the card of any of these items. */
export function cardMaker(board: Board, items: readonly Item[], fields: readonly string[]): (item: Item) => ListedCard {
  if (criteriaCounts.size > MOST_REMEMBERED) criteriaCounts.clear();
  board.snapshot.prefetch?.(items.filter(({ hash }) => !criteriaCounts.has(hash)).map(({ path }) => path));
  const readers = ['due', 'estimate', ...fields].map((name) => [name, chosenReader(board, name, items)] as const);
  return (item) => ({
    ...cardJson(board, item),
    values: Object.fromEntries(readers.map(([name, read]) => [name, flat(read(item))])),
    criteria: criteriaOf(board, item),
    subtasks: progressOf(board, item),
  });
}

export function valueJson(board: Board, field: string, { value, count }: Group): ValueJson {
  const text = valueText(value);
  const columns = field === 'column' ? board.config.boards.flatMap((each) => each.columns) : [];
  const title = field === 'column' ? columns.find(({ id }) => id === text)?.name : titleOf(board, text);
  return { value: text, title: title ?? null, count };
}

export function titleOf(board: Board, id: string): string | undefined {
  return id === '' ? undefined : findTarget(board, id)?.title;
}

function flat(value: Parameters<typeof valueText>[0]): FieldValue {
  if (typeof value !== 'object' || value === null) return value ?? null;
  return Array.isArray(value) && value.every((entry) => typeof entry === 'string') ? value : valueText(value);
}

function criteriaOf(board: Board, item: Item): Progress | null {
  if (!criteriaCounts.has(item.hash)) {
    const criteria = readCriteria(board.readText(item));
    const done = criteria.filter(({ checked }) => checked).length;
    criteriaCounts.set(item.hash, criteria.length > 0 ? { done, total: criteria.length } : null);
  }
  return criteriaCounts.get(item.hash) ?? null;
}
