import { type Board, type Item, KanbanError, numericId } from '@yurtle-kanban/board';
import {
  type Decomposition,
  decompose,
  describeFilters,
  filtersAsSparql,
  matchingItems,
  matchSample,
} from '@yurtle-kanban/graph/language';
import { rankByText } from '@yurtle-kanban/search';
import type { BoardStore } from '@yurtle-kanban/store';
import { savedQueries } from '../graph/saved.ts';
import { indexOf } from './corpus.ts';
import { rankText } from './find.ts';
import { hitsAt, requireTop } from './rank.ts';
import type { Answer, AskOptions, ItemsAnswer } from './types.ts';

export async function ask(store: BoardStore, board: Board, question: string, options: AskOptions): Promise<Answer> {
  if (question.trim() === '') throw new KanbanError('invalid_input', 'The question is empty');
  const saved = matchSample(question, await savedQueries(store));
  if (saved) {
    const { query, sample, bindings } = saved;
    return { kind: 'saved', name: query.name, sample, sparql: query.sparql, bindings };
  }
  const parts = await understand(store, board, question);
  const unwanted = parts.unwantedText ? [`not about "${parts.unwantedText}"`] : [];
  return {
    kind: 'items',
    filters: [...describeFilters(parts.filters), ...unwanted],
    sparql: filtersAsSparql(parts.filters),
    text: parts.text,
    ...(await select(store, board, parts, options)),
  };
}

/** Finding the actor may cost a run of git, so it waits until a question turns out to say "my". */
async function understand(store: BoardStore, board: Board, question: string): Promise<Decomposition> {
  const parts = decompose(question, board, { now: store.now(), actor: '' });
  if (!parts.filters.flat().some(({ field }) => field === 'holder')) return parts;
  return decompose(question, board, { now: store.now(), actor: (await store.actor()).name });
}

async function select(
  store: BoardStore,
  board: Board,
  parts: Decomposition,
  options: AskOptions,
): Promise<Pick<ItemsAnswer, 'hits' | 'total' | 'ranker'>> {
  const top = requireTop(options.top);
  const candidates = await candidatesOf(store, board, parts);
  if (parts.text === '' || options.rank === false) {
    const hits = candidates.slice(0, top).map((at) => ({ item: board.items[at] as Item, score: null, snippet: null }));
    return { hits, total: candidates.length, ranker: null };
  }
  const ranking = await rankText(store, board, parts.text, options.onProgress);
  const scoreAt = (position: number): number => ranking.scores[position] as number;
  // An item that passed a filter stays, however it scores. With no filter, only the text can make it an answer.
  const ranked = candidates
    .filter((at) => parts.filters.length > 0 || scoreAt(at) > 0)
    .sort((a, b) => scoreAt(b) - scoreAt(a));
  return { hits: hitsAt(board, ranked.slice(0, top), ranking), total: ranked.length, ranker: ranking.ranker };
}

/** Positions of the items that pass: highest ID number first, or in scan order when there is no filter. */
async function candidatesOf(
  store: BoardStore,
  board: Board,
  { filters, unwantedText }: Decomposition,
): Promise<number[]> {
  const passing = new Set(matchingItems(board, filters));
  const unwanted = unwantedText ? rankByText(await indexOf(store, board), unwantedText).scores : undefined;
  const positions = [...board.items.keys()].filter((at) => passing.has(board.items[at] as Item) && !unwanted?.[at]);
  if (filters.length === 0) return positions;
  const numbers = board.items.map(({ id }) => numericId(id));
  return positions.sort((a, b) => (numbers[b] as number) - (numbers[a] as number));
}
