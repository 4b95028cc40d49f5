import { join } from 'node:path';
import type { Board, Item } from '@yurtle-kanban/board';
import { type Cache, type Corpus, type DocumentText, openIndex, type TermIndex } from '@yurtle-kanban/search';
import type { BoardStore } from '@yurtle-kanban/store';
import { readCacheFile, writeCacheFile } from '@yurtle-kanban/store/cache';
import { decode, readBody } from '@yurtle-kanban/yurtle/text';

const indexes = new WeakMap<Board, TermIndex>();

/** The term index of `board.items`, by position. */
export async function indexOf(store: BoardStore, board: Board): Promise<TermIndex> {
  const index = indexes.get(board) ?? (await openIndex(...corpusOf(store, board)));
  indexes.set(board, index);
  return index;
}

/** The items as documents, and the cache for what is derived from them. */
export function corpusOf({ project }: BoardStore, board: Board): [Corpus, Cache] {
  let isStale = false;
  function* textsOf(items: Item[], blobHash: (bytes: Uint8Array) => string): Generator<DocumentText> {
    for (const item of items) {
      const bytes = board.readBytes(item);
      isStale ||= blobHash(bytes) !== item.hash;
      yield documentOf(item, decode(bytes).text);
    }
  }
  const corpus: Corpus = {
    hashes: hashesOf(board),
    async read(positions): Promise<Iterable<DocumentText>> {
      const items = positions.map((position) => board.handles[position]?.item as Item);
      board.snapshot.prefetch?.(items.map(({ path }) => path));
      return textsOf(items, (await import('@yurtle-kanban/git/hash')).blobHash);
    },
  };
  const cache: Cache = {
    read: (name) => readCacheFile(join(project.cacheFolder, name)),
    write(name, bytes): void {
      // A file that changed since the scan must not be kept under its old hash.
      if (!isStale) writeCacheFile(join(project.cacheFolder, name), bytes);
    },
  };
  return [corpus, cache];
}

/** A file without a title takes it from its name, so there the content alone does not tell. */
function hashesOf({ handles }: Board): string[] {
  return handles.map((each) => (each.hasTitle ? each.hash : each.hash + JSON.stringify(each.path)));
}

export function documentOf({ title, tags }: Item, fileText: string): DocumentText {
  const { description, comments } = readBody(fileText);
  return { title, tags, body: description ?? '', comments: comments.map(({ content }) => content) };
}
