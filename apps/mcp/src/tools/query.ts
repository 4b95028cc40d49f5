import { arrayOf, ITEM_SCHEMA, NUMBER, narrowed, objectWith, optional, orNull } from '@yurtle-kanban/board/catalogue';
import type { QueryResult } from '@yurtle-kanban/core';
import { toPlainRows } from '@yurtle-kanban/graph/results';
import { itemBrief, type PageArguments, pageFacts, pageOf, pageRange } from '../answers.ts';
import { CURSOR, pageInput } from '../schemas.ts';
import { defineTool } from '../tool.ts';

const LONGEST_WAIT = 300;
const SECONDS = narrowed(
  NUMBER,
  (seconds) => seconds > 0 && seconds <= LONGEST_WAIT,
  `should be above 0 and at most ${LONGEST_WAIT}`,
);

export const query = defineTool({
  name: 'kanban_query',
  title: 'Ask the board',
  description:
    'Ask with exactly one of `question`, `sparql` or `saved`. A question such as "bugs about login closed last week" gives `items` (counts: `rows`); check `filters` and `unread` (words it ignored). SPARQL gives `rows`, or `answer` for ASK; prefixes are bound, as in SELECT ?id WHERE { ?i kb:id ?id ; kb:status kb:ready ; kb:dependsOn ?d }. The resource kanban://schema lists the predicates and saved queries.',
  effect: 'reads',
  entry: 'query',
  spellings: CURSOR,
  unlisted: (key) => key === 'top' || key === 'rank',
  own: { timeout: optional(SECONDS, 'Seconds; 30 by default'), ...pageInput },
  output: objectWith({
    'items?': arrayOf(ITEM_SCHEMA),
    'filters?': arrayOf('string'),
    'rows?': arrayOf('object'),
    'answer?': 'boolean',
    'total?': 'number',
    'cursor?': orNull('string'),
  }),
  async run({ service, signal }, { question, sparql, saved, limit, after, ...input }) {
    const paging = { limit, after };
    // Some hosts send an empty string for each argument that the agent left out.
    const asked = { question: question || undefined, sparql: sparql || undefined, saved: saved || undefined };
    const { answer } = await service.run('query', { top: pageRange(paging).end, ...input, ...asked }, { signal });
    if (answer.kind === 'rows')
      return { ...(question && { saved: answer.saved }), ...rowsAnswer(answer.result, paging) };
    const { total, filters, text, unread } = answer;
    if (answer.kind === 'table') {
      const page = pageOf(answer.rows, paging, total);
      return { rows: page.items, filters, text, unread, ...pageFacts(page) };
    }
    const { hits, ranker } = answer;
    const page = pageOf<(typeof hits)[number]>(hits, paging, total);
    return { items: page.items.map(itemBrief), filters, text, unread, ranker, ...pageFacts(page) };
  },
});

function rowsAnswer(result: QueryResult, paging: PageArguments): object {
  if (result.form === 'ask') return { answer: result.answer };
  const page = pageOf(result.rows, paging);
  return { rows: toPlainRows({ ...result, rows: page.items }), ...pageFacts(page) };
}
