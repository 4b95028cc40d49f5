import {
  ANY_TEXT,
  arrayOf,
  COUNT,
  FILTERS,
  ITEM,
  LIST,
  NUMBER,
  objectWith,
  optional,
  required,
} from '@yurtle-kanban/board/catalogue';
import { defineView } from '../catalogue/entry.ts';
import * as ranking from '../search/find.ts';
import { searchJson } from '../search/json.ts';
import type { SearchResult } from '../search/types.ts';

const { archived: _, ...filters } = FILTERS;
const options = { top: optional(COUNT, 'At most this many (default: 20)', { flag: '-n, --top <n>' }), ...filters };
const output = objectWith({
  items: arrayOf(objectWith({ id: 'string', title: 'string', score: 'number' })),
  total: 'integer',
});

export const search = defineView({
  description: 'Find items by their titles, bodies, tags and comments',
  examples: ['search "timer stops on the lock screen"', 'search login --type bug --top 5'],
  params: { query: required(ANY_TEXT, 'The words to look for', { argument: 'text...' }), ...options },
  output,
  answer: ({ store, board, options: { onProgress } }, { query, top, ...filter }) =>
    ranking.find(store, board, query, { top, filter, onProgress }),
  json: hitsJson,
});

export const similar = defineView({
  description: 'Find the items that are most like one item',
  examples: ['similar BUG-001 --top 5'],
  params: { id: ITEM, ...options },
  output,
  answer: ({ store, board, options: { onProgress } }, { id, top, ...filter }) =>
    ranking.similar(store, board, id, { top, filter, onProgress }),
  json: hitsJson,
});

export const duplicates = defineView({
  description: 'Find up to five items that may already say what a new one would, likeliest first',
  command: 'create --if-new',
  params: {
    title: required(ANY_TEXT, 'Its title'),
    description: optional(ANY_TEXT, 'Its body'),
    tags: optional(LIST, 'Its tags'),
    threshold: optional(NUMBER, 'The least score, from 0 to 100 (default: 60)'),
  },
  output: arrayOf(objectWith({ id: 'string', title: 'string', score: 'number' })),
  answer: async ({ store, board }, { threshold, ...item }) =>
    (await import('../search/duplicates.ts')).likelyDuplicates(store, board, item, threshold),
  json: (found) => found.map(({ item: { id, title }, score }) => ({ id, title, score })),
});

function hitsJson(result: SearchResult): object {
  return { items: searchJson(result), total: result.total };
}
