import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import type { Board, Item } from '@yurtle-kanban/board';
import type { PackedTriples, Part } from '@yurtle-kanban/graph';
import { decode } from '@yurtle-kanban/yurtle/text';
import { Table } from '../cache/table.ts';

/** The triples of item files, a table for each part. Relative IRIs make them depend on the path as well as the content. */
export class ItemTriplesCache {
  readonly #folder: string;
  readonly #tables = new Map<Part, Table<PackedTriples>>();

  constructor(folder: string) {
    this.#folder = folder;
  }

  /** For each part, the triples of every item. */
  async read(board: Board, parts: readonly Part[]): Promise<Map<Part, PackedTriples[]>> {
    if (parts.length === 0) return new Map();
    const keys = board.items.map(keyOf);
    const wanted = parts.map((part) => {
      const table = this.#table(part);
      return { part, table, values: keys.map((key) => table.get(key)) };
    });
    const unread = [...keys.keys()].filter((index) => wanted.some(({ values }) => !values[index]));
    if (unread.length > 0) {
      const [{ readItemTriples }, { blobHash }] = await Promise.all([
        import('@yurtle-kanban/graph/files'),
        import('@yurtle-kanban/git/hash'),
      ]);
      board.snapshot.prefetch?.(unread.map((index) => (board.items[index] as Item).path));
      for (const index of unread) {
        const item = board.items[index] as Item;
        const bytes = board.readBytes(item);
        const triples = readItemTriples(item, decode(bytes).text);
        // A file that has changed since the scan may have another ID by now, so its triples are not kept.
        const isCurrent = blobHash(bytes) === item.hash;
        for (const { part, table, values } of wanted) {
          values[index] = triples[part];
          if (isCurrent) table.set(keyOf(item), triples[part]);
        }
      }
      for (const { table } of wanted) table.save(() => keys);
    }
    return new Map(wanted.map(({ part, values }) => [part, values as PackedTriples[]]));
  }

  #table(part: Part): Table<PackedTriples> {
    const table = this.#tables.get(part) ?? new Table(join(this.#folder, `graph-${part}`));
    this.#tables.set(part, table);
    return table;
  }
}

function keyOf({ hash, path }: Item): string {
  return `${hash}${crc32(path)}`;
}
