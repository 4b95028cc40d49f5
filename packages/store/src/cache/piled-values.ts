import { join } from 'node:path';
import type { Board, Item } from '@yurtle-kanban/board';
import { decode } from '@yurtle-kanban/yurtle/text';
import { scratch } from '../sources/scratch.ts';
import type { Derivation } from './derivation.ts';
import { Pile, type Spot } from './pile.ts';
import { Table } from './table.ts';

const BYTES_AT_ONCE = 2 ** 22;
const decoder = new TextDecoder();

/** Derives the values that the pile lacks, and gives a function that reads one. */
export async function piledValues<Value>(
  folder: string,
  { name, load }: Derivation<Value>,
  board: Board,
  items: readonly Item[],
): Promise<(item: Item) => Value | undefined> {
  const [spots, pile] = [new Table<Spot>(join(folder, name)), new Pile(join(folder, `${name}.pile`))];
  let unknown = items.filter(({ hash }) => !spots.get(hash));
  if (unknown.length > 0) {
    const hashes = board.source.files.map(({ hash }) => hash);
    if (pile.isWasteful(hashes.reduce((sum, hash) => sum + (spots.get(hash)?.[1] ?? 0), 0))) {
      spots.clear();
      pile.add(new Map(), true);
      unknown = [...items];
    }
    const [derive, { blobHash }] = await Promise.all([load(), import('@yurtle-kanban/git/hash')]);
    for (const batch of batchesOf(derive, blobHash, board, unknown))
      for (const [hash, spot] of pile.add(batch)) spots.set(hash, spot);
    spots.save(() => hashes);
  }
  return ({ hash }) => {
    const spot = spots.get(hash);
    const bytes = spot && pile.at(spot, scratch);
    // It is damaged, or two processes added to it at once. The next caller starts anew.
    if (spot && !bytes) spots.clear();
    return bytes && JSON.parse(decoder.decode(bytes));
  };
}

function* batchesOf(
  derive: (text: string) => unknown,
  hashOf: (bytes: Uint8Array) => string,
  board: Board,
  items: readonly Item[],
): Generator<Map<string, Uint8Array>> {
  board.snapshot.prefetch?.(items.map(({ path }) => path));
  let [batch, size] = [new Map<string, Uint8Array>(), 0];
  for (const item of items) {
    const bytes = board.snapshot.peek?.(item.path) ?? board.readBytes(item);
    const value = Buffer.from(JSON.stringify(derive(decode(bytes).text)));
    // The file may have changed since the scan, so the key comes from the bytes that were read.
    batch.set(hashOf(bytes), value);
    size += value.length;
    if (size < BYTES_AT_ONCE) continue;
    yield batch;
    [batch, size] = [new Map(), 0];
  }
  yield batch;
}
