import { sum, widen } from '@yurtle-kanban/tui/text/shares';
import { textWidth } from './width.ts';

export interface Demand<Column> {
  column: Column;
  isEmpty: boolean;
  /** All that it shows. */
  texts: string[];
}

export interface Sized<Column> {
  column: Column;
  width: number;
}

const NARROWEST = 4;
/** A column of cards starts a further row before it gets less than this. */
const READABLE = 12;
/** It gives up a little more to keep a word of another column whole. */
const SQUEEZED = 10;
const WIDEST = 48;
/** A border and the space on both sides of the text. */
const FRAME = 3;

/** The columns in as few rows as fit, each with its width. An empty one gets only what its heading needs. */
export function arrangeColumns<Column>(demands: Demand<Column>[], width: number): Sized<Column>[][] {
  const roomFor = (row: Demand<Column>[]): number => width - 1 - row.length * FRAME;
  const fits = (row: Demand<Column>[]): boolean => sum(row.map((each) => leastOf(each, READABLE))) <= roomFor(row);
  for (let rowCount = 1; ; rowCount++) {
    const perRow = Math.ceil(demands.length / rowCount);
    const rows = Array.from({ length: rowCount }, (_, row) => demands.slice(row * perRow, (row + 1) * perRow));
    if (perRow <= 1 || rows.every(fits))
      return rows.filter((row) => row.length > 0).map((row) => share(row, roomFor(row)));
  }
}

/** Whole words come first, those that cost least before the others. Then whole lines, the cards' before empty headings. */
function share<Column>(row: Demand<Column>[], room: number): Sized<Column>[] {
  let widths = row.map((each) => Math.max(NARROWEST, Math.min(room, leastOf(each, SQUEEZED))));
  const words = row.flatMap((each, index) => wordWidths(each).map((needs) => ({ index, needs })));
  for (const { index, needs } of words.sort((a, b) => a.needs - b.needs)) {
    const lacks = needs - (widths[index] ?? 0);
    if (lacks > 0 && sum(widths) + lacks <= room) widths[index] = needs;
  }
  const whole = row.map(({ texts }) => Math.min(WIDEST, widestOf(texts.map(textWidth))));
  const ofCards = row.map(({ isEmpty }, index) => (isEmpty ? 0 : Math.max(READABLE, whole[index] ?? 0)));
  for (const goals of [ofCards, whole]) widths = widen(widths, goals, room);
  return row.map(({ column }, index) => ({ column, width: widths[index] ?? NARROWEST }));
}

function leastOf(demand: Demand<unknown>, forCards: number): number {
  return demand.isEmpty ? Math.min(forCards, widestOf(wordWidths(demand))) : forCards;
}

function wordWidths({ texts }: Demand<unknown>): number[] {
  return texts.flatMap((text) => text.split(' ').map(textWidth));
}

function widestOf(widths: number[]): number {
  return widths.reduce((widest, width) => Math.max(widest, width), NARROWEST);
}
