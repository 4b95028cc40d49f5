import { type Board, type Item, KanbanError, numericId } from '@yurtle-kanban/board';
import {
  type Asker,
  type Decomposition,
  decompose,
  describeFilters,
  describeShape,
  filtersAsSparql,
  inShape,
  matchingItems,
  matchSample,
  tableOf,
} from '@yurtle-kanban/graph/language';
import { matchesOf } from '@yurtle-kanban/search';
import type { BoardStore } from '@yurtle-kanban/store';
import { agedItems } from '@yurtle-kanban/store/history/aging';
import { runsFinder } from '@yurtle-kanban/store/worklog/runs';
import { savedQueries } from '../graph/saved.ts';
import { indexOf } from './corpus.ts';
import { rankText } from './find.ts';
import { hitsAt, requireTop } from './rank.ts';
import type { NamedRanking } from './ranking.ts';
import type { Answer, AskOptions, Reading } from './types.ts';

export async function ask(
  store: BoardStore,
  board: Board,
  question: string,
  options: AskOptions & { agent?: string | undefined },
): Promise<Answer> {
  if (question.trim() === '') throw new KanbanError('invalid_input', 'The question is empty');
  const saved = matchSample(question, await savedQueries(store));
  if (saved) {
    const { query, sample, bindings } = saved;
    return { kind: 'saved', name: query.name, sample, sparql: query.sparql, bindings };
  }
  const top = requireTop(options.top);
  const parts = await understand(store, board, question, options.agent);
  const { filters, shape, text, unwantedText } = parts;
  const passing = matchingItems(board, filters);
  const positions = new Map(board.items.map((item, at) => [item, at]));
  const positionOf = (item: Item): number => positions.get(item) as number;
  const reading = await readingOf(store, board, parts, passing.map(positionOf));

  const unwanted = unwantedText ? matchesOf(await indexOf(store, board), unwantedText) : undefined;
  const candidates = passing.filter((item) => !unwanted?.[positionOf(item)]);
  if (filters.length > 0) candidates.sort((a, b) => numericId(b.id) - numericId(a.id));
  const ranking =
    text === '' || options.rank === false ? undefined : await rankText(store, board, text, options.onProgress);
  // An item that passed a filter stays, however it scores, unless the items are then counted or put in another order.
  const isShaped = Object.keys(shape).length > 0;
  const isUnread = parts.looseWords.every((word) => reading.unread.includes(word));
  const mustMatch = ranking !== undefined && (isShaped ? !isUnread || filters.length === 0 : filters.length === 0);
  const found = ranking ? byScore(candidates, ranking, positionOf, mustMatch) : candidates;

  const table = tableOf(board, found, shape);
  if (table)
    return { kind: 'table', ...reading, ...table, rows: table.rows.slice(0, options.top), total: table.rows.length };
  const items = inShape(board, found, shape);
  const shown = items.slice(0, options.top ?? Math.max(top, shape.limit ?? 0));
  const isSayable = !mustMatch && !unwantedText && !shape.order && !shape.limit;
  return {
    kind: 'items',
    ...reading,
    sparql: isSayable ? filtersAsSparql(filters) : '',
    ...(shape.counts && { counted: true }),
    hits: ranking
      ? hitsAt(board, shown.map(positionOf), ranking)
      : shown.map((item) => ({ item, score: null, snippet: null })),
    total: items.length,
    ranker: ranking?.ranker ?? null,
  };
}

/** The actor may cost a run of git, and the history a parser. A first reading shows whether the question needs them. */
async function understand(
  store: BoardStore,
  board: Board,
  question: string,
  agent: string | undefined,
): Promise<Decomposition> {
  const known = {
    now: store.now(),
    aged: ((options) => agedItems(store, board, options)) as NonNullable<Asker['aged']>,
    runsOf: runsFinder(store, board),
  };
  const needs = { actor: false, history: false };
  const parts = decompose(question, board, {
    ...known,
    get actor() {
      needs.actor = true;
      return '';
    },
    get readHistory() {
      needs.history = true;
      return () => [];
    },
  });
  if (!needs.actor && !needs.history) return parts;
  const yurtle = needs.history ? await import('@yurtle-kanban/yurtle') : undefined;
  return decompose(question, board, {
    ...known,
    actor: needs.actor ? (await store.actor(agent)).name : '',
    readHistory: (text) => yurtle?.parseDocument(text, '').history ?? [],
  });
}

async function readingOf(store: BoardStore, board: Board, parts: Decomposition, passing: number[]): Promise<Reading> {
  const { filters, shape, text, unwantedText, looseWords, unanswerable } = parts;
  const index = looseWords.length > 0 ? await indexOf(store, board) : undefined;
  const isFound = (word: string): boolean => {
    const scores = index && matchesOf(index, word);
    const isMatched = passing.length > 0 ? passing.some((at) => scores?.[at]) : scores?.some(Boolean);
    return isMatched || (word === text && board.find(word) !== undefined);
  };
  return {
    filters: [
      ...describeFilters(filters),
      ...(unwantedText ? [`not about "${unwantedText}"`] : []),
      ...describeShape(shape),
    ],
    text,
    unread: [...new Set([...unanswerable, ...looseWords.filter((word) => !isFound(word))])],
  };
}

function byScore(
  items: Item[],
  { scores }: NamedRanking,
  positionOf: (item: Item) => number,
  mustMatch: boolean,
): Item[] {
  const scoreOf = (item: Item): number => scores[positionOf(item)] as number;
  return items.filter((item) => !mustMatch || scoreOf(item) > 0).sort((a, b) => scoreOf(b) - scoreOf(a));
}
