import { resolve } from 'node:path';
import { type Comment, readBody, readChecklist } from '@yurtle-kanban/yurtle/text';
import type { Board } from '../board.ts';
import { type ShownValues, shownValues } from '../fields/shown.ts';
import type { Item } from './item.ts';

/** An item with the parts that are read from its file on demand. */
export interface ItemDetails extends Item, ShownValues {
  /** Absolute. */
  readonly filePath: string;
  /** The body without its heading, Turtle blocks and comments. */
  readonly description: string | null;
  readonly comments: readonly Comment[];
  readonly criteria: readonly Criterion[];
}

export type ReadParts = Omit<ItemDetails, keyof Item | 'criteria'>;

export type Prose = Pick<ItemDetails, 'description' | 'comments'>;

export interface Criterion {
  /** From 1. */
  number: number;
  text: string;
  checked: boolean;
  line: number;
}

export const CRITERIA_HEADING: RegExp = /acceptance|criteria|definition of done/i;

export function itemDetails(board: Board, item: Item): ItemDetails {
  const text = board.readText(item);
  return { ...item, ...readParts(board, item, readBody(text)), criteria: readCriteria(text) };
}

/** What an item's JSON needs beside the item. */
export function readParts(board: Board, item: Item, prose: Prose = readBody(board.readText(item))): ReadParts {
  const { description, comments } = prose;
  return Object.assign(shownValues(board, item), { filePath: resolve(board.root, item.path), description, comments });
}

export function itemsWithDetails(board: Board, items: readonly Item[]): ItemDetails[] {
  board.snapshot.prefetch?.(items.map(({ path }) => path));
  return items.map((item) => itemDetails(board, item));
}

/** The checkboxes under a heading such as "Acceptance Criteria", or all of the body's when it has no such list. */
export function readCriteria(text: string): Criterion[] {
  const boxes = readChecklist(text).filter((box) => box.text.trim() !== '');
  const headed = boxes.filter(({ heading }) => heading && CRITERIA_HEADING.test(heading));
  return (headed.length > 0 ? headed : boxes).map(({ text, checked, line }, index) => ({
    number: index + 1,
    text,
    checked,
    line,
  }));
}
