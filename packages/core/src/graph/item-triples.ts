import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import type { Board, Item } from '@yurtle-kanban/board';
import { type FileTriples, PARTS, type PackedTriples, type Part } from '@yurtle-kanban/graph';
import { Table } from '@yurtle-kanban/store/cache';
import { decode } from '@yurtle-kanban/yurtle/text';

/** The triples of item files, a table for each part. Relative IRIs make them depend on the path as well as the content. */
export class ItemTriplesCache {
  readonly #folder: string;
  readonly #tables = new Map<Part, Table<PackedTriples>>();
  #last: { items: readonly Item[]; keys: readonly string[] } = { items: [], keys: [] };

  constructor(folder: string) {
    this.#folder = folder;
  }

  /** For each part, the triples of every item. */
  async read(board: Board, parts: readonly Part[]): Promise<Map<Part, PackedTriples[]>> {
    if (parts.length === 0) return new Map();
    const keys = this.#keysOf(board.items);
    const known = parts.map((part) => {
      const table = this.#table(part);
      return keys.map((key) => table.get(key));
    });
    const unread = board.items.filter((_, index) => known.some((values) => !values[index]));
    // Parsing yields every part. After a small change, though, opening the other tables would cost more than it saves.
    const fresh = await this.#parse(board, unread, unread.length > keys.length / 10 ? PARTS : parts, keys);
    return new Map(
      parts.map((part, i) => [
        part,
        board.items.map((item, index) => known[i]?.[index] ?? (fresh.get(item) as FileTriples)[part]),
      ]),
    );
  }

  async #parse(
    board: Board,
    items: readonly Item[],
    kept: readonly Part[],
    keysInUse: readonly string[],
  ): Promise<Map<Item, FileTriples>> {
    const parsed = new Map<Item, FileTriples>();
    if (items.length === 0) return parsed;
    const [{ readItemTriples }, { blobHash }] = await Promise.all([
      import('@yurtle-kanban/graph/files'),
      import('@yurtle-kanban/git/hash'),
    ]);
    board.snapshot.prefetch?.(items.map(({ path }) => path));
    for (const item of items) {
      const bytes = board.readBytes(item);
      const triples = readItemTriples(item, decode(bytes).text);
      parsed.set(item, triples);
      // A file that has changed since the scan may have another ID by now, so its triples are not kept.
      if (blobHash(bytes) === item.hash) for (const part of kept) this.#table(part).set(keyOf(item), triples[part]);
    }
    for (const part of kept) this.#table(part).save(() => keysInUse);
    return parsed;
  }

  /** A key that has been looked up before is much quicker to find than an equal one that is new. */
  #keysOf(items: readonly Item[]): string[] {
    const last = this.#last;
    const keys = items.map((item, at) => {
      const isSame = last.items[at]?.hash === item.hash && last.items[at].path === item.path;
      return isSame ? (last.keys[at] as string) : keyOf(item);
    });
    this.#last = { items, keys };
    return keys;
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
