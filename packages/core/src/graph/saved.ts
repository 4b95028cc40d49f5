import { unknownChoice } from '@yurtle-kanban/board';
import { readSavedQuery, type SavedQuery, SHIPPED_QUERIES } from '@yurtle-kanban/graph/saved';
import type { BoardStore } from '@yurtle-kanban/store';
import { decode } from '@yurtle-kanban/yurtle/text';

const QUERIES_FOLDER = '.kanban/queries/';

/** A project's query replaces a shipped one of the same name. They are today's files even when the board is an old one. */
export async function savedQueries(store: BoardStore): Promise<SavedQuery[]> {
  const files = await store.files();
  const own = files.list(QUERIES_FOLDER).flatMap((name) => {
    const bytes = /\.rq$/i.test(name) && files.read(QUERIES_FOLDER + name);
    return bytes ? readSavedQuery(name.slice(0, -'.rq'.length), decode(bytes).text) : [];
  });
  const byName = new Map([...SHIPPED_QUERIES, ...own].map((query) => [query.name, query]));
  return [...byName.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
}

export async function savedQuery(store: BoardStore, name: string): Promise<SavedQuery> {
  const queries = await savedQueries(store);
  const query = queries.find((each) => each.name === name.replace(/\.rq$/i, ''));
  if (query) return query;
  throw unknownChoice(
    'saved query',
    name,
    queries.map((each) => each.name),
    'not_found',
  );
}
