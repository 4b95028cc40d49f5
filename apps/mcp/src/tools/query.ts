import { KanbanError, type QueryResult } from '@yurtle-kanban/core';
import { toPlainRows } from '@yurtle-kanban/graph/results';
import * as z from 'zod/mini';
import { type PageArguments, pageFacts, pageOf, pageRange } from '../answers.ts';
import { anyObject, item, pageInput, texts } from '../schemas.ts';
import { defineTool, option } from '../tool.ts';
import { itemBrief } from './similar.ts';

export const query = defineTool({
  name: 'kanban_query',
  title: 'Ask the board',
  description:
    'Ask with exactly one of `question`, `sparql` or `saved`. A question such as "bugs about login closed last week" gives `items`, and `filters` shows how it was read. SPARQL gives `rows`, or `answer` for ASK; prefixes are bound, as in SELECT ?id WHERE { ?i kb:id ?id ; kb:status kb:ready ; kb:dependsOn ?d }. The resource kanban://schema lists the predicates and saved queries.',
  effect: 'reads',
  input: {
    question: option(z.string(), 'In plain language'),
    sparql: option(z.string(), 'SELECT, ASK, CONSTRUCT or DESCRIBE'),
    saved: option(z.string(), "A saved query's name"),
    bindings: option(z.record(z.string(), z.string()), 'Values for variables, such as {"item":"FEAT-012"}'),
    timeout: option(z.number().check(z.positive(), z.lte(300)), 'Seconds; 30 by default'),
    ...pageInput,
  },
  output: {
    items: z.optional(z.array(item)),
    filters: z.optional(texts),
    rows: z.optional(z.array(anyObject)),
    answer: z.optional(z.boolean()),
    total: z.optional(z.number()),
    cursor: z.optional(z.nullable(z.string())),
  },
  async run({ graph, search }, { question, sparql, saved, bindings, timeout, ...paging }, signal) {
    if ([question, sparql, saved].filter(Boolean).length !== 1) {
      throw new KanbanError('invalid_input', 'Give exactly one of question, sparql and saved');
    }
    const options = { bindings, timeout, signal };
    if (sparql) return rowsAnswer(await graph.query(sparql, options), paging);
    if (saved) return rowsAnswer(await graph.runSaved(saved, options), paging);
    const answer = await search.ask(question ?? '', { top: pageRange(paging).end });
    if (answer.kind === 'saved') {
      const result = await graph.runSaved(answer.name, { ...options, bindings: answer.bindings });
      return { saved: answer.name, ...rowsAnswer(result, paging) };
    }
    const { hits, total, filters, text, ranker } = answer;
    const page = pageOf<(typeof hits)[number]>(hits, paging, total);
    return { items: page.items.map(itemBrief), filters, text, ranker, ...pageFacts(page) };
  },
});

function rowsAnswer(result: QueryResult, paging: PageArguments): object {
  if (result.form === 'ask') return { answer: result.answer };
  const page = pageOf(result.rows, paging);
  return { rows: toPlainRows({ ...result, rows: page.items }), ...pageFacts(page) };
}
