import { join } from 'node:path';
import type { Board, Item } from '@yurtle-kanban/board';
import { decode } from '@yurtle-kanban/yurtle/text';
import type { Derivation } from './derivation.ts';
import { Table } from './table.ts';

/** Keeps values such as each item's history apart from the small fields that every command needs. */
export class DerivedCache {
  readonly #folder: string;
  readonly #tables = new Map<string, Table<unknown>>();

  constructor(folder: string) {
    this.#folder = folder;
  }

  /** One value for each item, in the same order. */
  async of<Value>({ name, load }: Derivation<Value>, board: Board, items: readonly Item[]): Promise<Value[]> {
    const table = (this.#tables.get(name) ?? new Table(join(this.#folder, name))) as Table<Value>;
    this.#tables.set(name, table);
    const values = items.map(({ hash }) => table.get(hash));
    if (!values.includes(undefined)) return values as Value[];

    const [derive, { blobHash }] = await Promise.all([load(), import('@yurtle-kanban/git/hash')]);
    board.snapshot.prefetch?.(items.filter((_, index) => values[index] === undefined).map(({ path }) => path));
    items.forEach((item, index) => {
      if (values[index] !== undefined) return;
      const bytes = board.readBytes(item);
      values[index] = derive(decode(bytes).text);
      // The file may have changed since the scan, so the key comes from the bytes that were read.
      table.set(blobHash(bytes), values[index] as Value);
    });
    table.save(() => board.source.files.map(({ hash }) => hash));
    return values as Value[];
  }

  /** For values that are too large to hold all at once. The reader gives undefined for one that could not be kept. */
  async readerOf<Value>(
    derivation: Derivation<Value>,
    board: Board,
    items: readonly Item[],
  ): Promise<(item: Item) => Value | undefined> {
    return (await import('./piled-values.ts')).piledValues(this.#folder, derivation, board, items);
  }
}
