import type { Cli } from '../cli.ts';
import type { Paint } from './colors.ts';
import { escapeLine } from './escape.ts';
import { pad, textWidth, truncate } from './width.ts';

export interface TableColumn<Row> {
  title: string;
  /** Raw text: the table escapes it. */
  text(row: Row): string;
  paint?(row: Row): Paint;
  align?: 'right';
  /** Leave the column out when all of its cells are empty. */
  optional?: boolean;
}

const GAP = '  ';
const NARROWEST = 10;

/** Rows under a header. On a terminal the widest columns are cut until the rows fit. */
export function table<Row>(cli: Cli, definitions: readonly TableColumn<Row>[], rows: readonly Row[]): string {
  const columns = definitions
    .map((column) => {
      const texts = rows.map((row) => column.text(row));
      // Most columns hold few distinct texts, so each is escaped, measured and fitted once.
      return {
        ...column,
        texts,
        cells: new Map(Array.from(new Set(texts), (text) => [text, escapeLine(text)])),
        width: 0,
      };
    })
    .filter(({ optional, texts }) => !optional || texts.some(Boolean));
  const room = cli.rowWidth - GAP.length * (columns.length - 1);
  for (const column of columns) {
    const widest = [...column.cells.values()].reduce(
      (most, cell) => Math.max(most, textWidth(cell)),
      textWidth(column.title),
    );
    column.width = Math.min(room, widest);
  }
  for (let surplus = columns.reduce((sum, { width }) => sum + width, 0) - room; surplus > 0; surplus--) {
    const widest = columns.reduce((a, b) => (b.width > a.width ? b : a));
    if (widest.width > NARROWEST) widest.width--;
  }

  const fit = (text: string, index: number): string => {
    const { width, align } = columns[index] as (typeof columns)[0];
    const cut = room === Number.POSITIVE_INFINITY ? text : truncate(text, Math.max(width, 1));
    return index === columns.length - 1 && !align ? cut : pad(cut, width, align);
  };
  for (const [index, { cells }] of columns.entries())
    cells.forEach((cell, text) => void cells.set(text, fit(cell, index)));
  const { dim, isColorSupported } = cli.colors;
  const lines = rows.map((row, line) =>
    columns
      .map(({ texts, cells, paint }) => {
        const cell = cells.get(texts[line] as string) as string;
        return isColorSupported && paint ? paint(row)(cell) : cell;
      })
      .join(GAP)
      .trimEnd(),
  );
  return [dim(columns.map(({ title }, index) => fit(escapeLine(title), index)).join(GAP)), ...lines].join('\n');
}

/** Labels and values in two aligned columns. A pair without a value is left out. */
export function fields(
  cli: Cli,
  pairs: readonly [label: string, value: string | null | undefined, paint?: Paint][],
): string {
  const shown = pairs.filter(([, value]) => value);
  const width = Math.max(0, ...shown.map(([label]) => textWidth(label)));
  return shown
    .map(
      ([label, value, paint = String]) =>
        `${cli.colors.dim(pad(escapeLine(label), width))}${GAP}${paint(escapeLine(value ?? ''))}`,
    )
    .join('\n');
}
