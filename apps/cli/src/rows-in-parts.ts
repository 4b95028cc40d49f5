import { asciiJson } from '@yurtle-kanban/board';

const ROWS_AT_ONCE = 25;

/** A JSON array that is worked out as it is printed. Holding all of a long one costs more than making it does. */
export class RowsInParts<Row> {
  readonly #rows: readonly Row[];
  readonly #jsonOf: (rows: Row[]) => unknown[];

  constructor(rows: readonly Row[], jsonOf: (rows: Row[]) => unknown[]) {
    this.#rows = rows;
    this.#jsonOf = jsonOf;
  }

  *texts(): Generator<string> {
    for (let start = 0; start < this.#rows.length; start += ROWS_AT_ONCE) {
      const part = asciiJson(this.#jsonOf(this.#rows.slice(start, start + ROWS_AT_ONCE)), 2);
      yield `${start === 0 ? '[' : ','}${part.slice(1, -2)}`;
    }
    yield this.#rows.length > 0 ? '\n]\n' : '[]\n';
  }
}
