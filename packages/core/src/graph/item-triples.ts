import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import type { Board, ItemHandle } from '@yurtle-kanban/board';
import { type FileTriples, PARTS, type PackedTriples, type Part } from '@yurtle-kanban/graph';
import { Table } from '@yurtle-kanban/store/cache';
import { decode } from '@yurtle-kanban/yurtle/text';
import { PlainFiles } from './plain-files.ts';

const NO_TRIPLES: PackedTriples = {};

/** The triples of item files, a table for each part. Relative IRIs make them depend on the path as well as the content. */
export class ItemTriplesCache {
  readonly #folder: string;
  readonly #tables = new Map<Part, Table<PackedTriples>>();
  readonly #plain: PlainFiles;
  #last: { items: readonly ItemHandle[]; keys: readonly string[] } = { items: [], keys: [] };

  constructor(folder: string) {
    this.#folder = folder;
    this.#plain = new PlainFiles(join(folder, 'graph-plain'));
  }

  /** For each part, the triples of every item. */
  async read(board: Board, parts: readonly Part[]): Promise<Map<Part, PackedTriples[]>> {
    if (parts.length === 0) return new Map();
    const items = board.handles;
    const keyAt = this.#keysOf(items);
    const known = parts.map((part) => {
      const table = this.#table(part);
      return items.map((item, at) =>
        part === 'statements' && this.#plain.has(item) ? NO_TRIPLES : table.get(keyAt(at)),
      );
    });
    const unread = items.filter((_, at) => known.some((values) => !values[at]));
    // Parsing yields every part. After a small change, though, opening the other tables would cost more than it saves.
    const fresh = await this.#parse(board, unread, unread.length > items.length / 10 ? PARTS : parts);
    return new Map(
      parts.map((part, i) => [part, items.map((item, at) => known[i]?.[at] ?? (fresh.get(item) as FileTriples)[part])]),
    );
  }

  async #parse(
    board: Board,
    items: readonly ItemHandle[],
    kept: readonly Part[],
  ): Promise<Map<ItemHandle, FileTriples>> {
    const parsed = new Map<ItemHandle, FileTriples>();
    if (items.length === 0) return parsed;
    const [{ readItemTriples }, { blobHash }] = await Promise.all([
      import('@yurtle-kanban/graph/files'),
      import('@yurtle-kanban/git/hash'),
    ]);
    board.snapshot.prefetch?.(items.map(({ path }) => path));
    for (const item of items) {
      const bytes = board.readBytes(item);
      const { text } = decode(bytes);
      const triples = readItemTriples(item, text);
      parsed.set(item, triples);
      // A file that has changed since the scan may have another ID by now, so its triples are not kept.
      if (blobHash(bytes) !== item.hash) continue;
      const isPlain = this.#plain.addIfPlain(item, text, triples);
      if (isPlain) parsed.set(item, { ...triples, statements: NO_TRIPLES });
      for (const part of kept) if (part !== 'statements' || !isPlain) this.#table(part).set(keyOf(item), triples[part]);
    }
    for (const part of kept) this.#table(part).save(() => board.handles.map(keyOf));
    this.#plain.save(board.handles);
    return parsed;
  }

  /** A key that has been looked up before is much quicker to find than an equal one that is new. */
  #keysOf(items: readonly ItemHandle[]): (at: number) => string {
    const last = this.#last;
    const keys: string[] = new Array(items.length);
    this.#last = { items, keys };
    return (at) => {
      const [item, earlier] = [items[at] as ItemHandle, last.items[at]];
      keys[at] ??= (earlier?.hash === item.hash && earlier.path === item.path && last.keys[at]) || keyOf(item);
      return keys[at];
    };
  }

  #table(part: Part): Table<PackedTriples> {
    const table = this.#tables.get(part) ?? new Table(join(this.#folder, `graph-${part}`));
    this.#tables.set(part, table);
    return table;
  }
}

function keyOf({ hash, path }: ItemHandle): string {
  return `${hash}${crc32(path)}`;
}
