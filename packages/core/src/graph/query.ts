import { type Board, findTarget, looksLikeId, unknownChoice } from '@yurtle-kanban/board';
import { type Bindings, mistypedPredicates, prepareQuery, readValue, unmatchableTerms } from '@yurtle-kanban/graph';
import type { QueryResult } from '@yurtle-kanban/graph/results';
import type { BoardStore } from '@yurtle-kanban/store';
import type { Fetch } from '../network/fetch.ts';
import { engineOf } from './engine.ts';
import { graphOf } from './loader.ts';
import type { QueryOptions } from './options.ts';

export async function runQuery(
  store: BoardStore,
  board: Board,
  sparql: string,
  options: QueryOptions,
): Promise<QueryResult> {
  const { bindings = {}, sources = [], timeout, signal, allowRemote } = options;
  const engine = engineOf(store);
  const terms = toTerms(bindings, board);
  const query = prepareQuery(sparql, terms);
  // A mistyped name would otherwise answer for every value.
  const stray = Object.keys(terms).find((name) => !query.mentioned.includes(name));
  if (stray !== undefined) throw unknownChoice('variable to bind', stray, query.mentioned);
  if (terms.item?.termType === 'Literal' && looksLikeId(terms.item.value)) {
    store.warn(`No item has the ID ${terms.item.value}, so ?item is bound to it as text`);
  }

  const { graph, outside } =
    sources.length > 0
      ? await (await import('./sources.ts')).openSources(store, board, sources, query)
      : { graph: await graphOf(store, board, query), outside: [] };
  if (outside.length === 0) {
    const types = board.config.boards.flatMap(({ theme }) => Object.keys(theme.types));
    for (const doubt of [...mistypedPredicates(query, graph), ...unmatchableTerms(query, graph, types)])
      store.warn(doubt);
  }
  const fetch: Fetch = async (url, init) => (await import('../network/fetch.ts')).fetchWith(store.env)(url, init);
  return engine.run(graph, query, { timeout, signal, allowRemote, outside, fetch });
}

function toTerms(bindings: NonNullable<QueryOptions['bindings']>, board: Board): Bindings {
  const findId = (text: string): string | undefined => findTarget(board, text)?.id;
  return Object.fromEntries(
    Object.entries(bindings).map(([name, value]) => [
      name.replace(/^[?$]/, ''),
      typeof value === 'string' ? readValue(value, findId) : value,
    ]),
  );
}
