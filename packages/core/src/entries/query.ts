import { type Board, KanbanError } from '@yurtle-kanban/board';
import {
  ANY_TEXT,
  arrayOf,
  COUNT,
  FLAG,
  type InputOf,
  ITEM_SCHEMA,
  mapOf,
  objectWith,
  optional,
  required,
} from '@yurtle-kanban/board/catalogue';
import type { QueryResult } from '@yurtle-kanban/graph/results';
import { type Call, defineTask, defineView } from '../catalogue/entry.ts';
import { ENGINE_PARAMS } from '../graph/options.ts';
import { answerJson } from '../search/json.ts';
import type { Answer, ItemsAnswer, TableAnswer } from '../search/types.ts';

/** What SPARQL gave. A question that is the `sample` of a saved query is answered so too. */
export interface RowsAnswer {
  kind: 'rows';
  result: QueryResult;
  sparql: string;
  saved: string | null;
  sample?: string;
}

const top = optional(COUNT, 'At most this many (default: 20, but all SPARQL rows in JSON and other formats)', {
  flag: '-n, --top <n>',
});
const rank = optional(FLAG, 'False applies only the filters of the question');

const params = {
  question: optional(ANY_TEXT, 'A question in plain language', { argument: 'text...' }),
  sparql: optional(ANY_TEXT, 'A SELECT, ASK, CONSTRUCT or DESCRIBE'),
  saved: optional(ANY_TEXT, "A saved query's name"),
  top,
  rank,
  bindings: optional(mapOf(ANY_TEXT, ANY_TEXT, 'item=FEAT-001'), 'Give a variable a value, such as item=FEAT-012', {
    flag: '--bind <name=value>',
  }),
  ...ENGINE_PARAMS,
};

export const query = defineView({
  description: 'Ask the board a question, in plain language or in SPARQL',
  examples: [
    'query "unassigned bugs about login"',
    "query --sparql 'SELECT ?id ?title WHERE { ?i kb:status kb:ready ; kb:id ?id ; kb:title ?title }'",
    'query --saved blocks --bind item=FEAT-001',
  ],
  params,
  output: objectWith({
    'items?': arrayOf(ITEM_SCHEMA),
    'filters?': 'array',
    'unread?': 'array',
    'rows?': 'array',
    'answer?': 'boolean',
  }),
  async read(store, { question, sparql, saved }) {
    if ([question, sparql, saved].filter((given) => given !== undefined).length !== 1)
      throw new KanbanError('invalid_input', 'Give exactly one of question, sparql and saved');
    // The engine gets ready on another thread while this one loads the parser and reads the board.
    if (question === undefined) (await import('../graph/engine.ts')).engineOf(store).warmUp(sparql);
    return store.read();
  },
  async answer(call, input): Promise<ItemsAnswer | TableAnswer | RowsAnswer> {
    if (input.question === undefined) return rowsOf(call, input);
    const answer = await understand(call, input.question, input);
    if (answer.kind !== 'saved') return answer;
    return {
      ...(await rowsOf(call, { ...input, saved: answer.name, bindings: answer.bindings })),
      sample: answer.sample,
    };
  },
  async json(answer, _board, input) {
    if (answer.kind === 'items') return itemsJson(answer);
    if (answer.kind === 'table') return tableJson(answer);
    const { result, saved: name } = answer;
    if (result.form === 'ask') return { saved: name, answer: result.answer };
    const { toPlainRows } = await import('@yurtle-kanban/graph/results');
    return {
      saved: name,
      rows: toPlainRows({ ...result, rows: result.rows.slice(0, input.top) }),
      total: result.rows.length,
    };
  },
});

export const plain = defineView({
  description: 'Answer a question in plain language, or name the saved query that would',
  command: 'query',
  params: { question: required(ANY_TEXT, params.question.description), top, rank },
  output: objectWith({ 'items?': arrayOf(ITEM_SCHEMA), 'name?': 'string' }),
  answer: (call, input) => understand(call, input.question, input),
  json: (answer) => (answer.kind === 'items' ? itemsJson(answer) : answer),
});

export const saved = defineTask({
  description: 'List the saved queries: the shipped ones, and those in .kanban/queries/',
  command: 'query --saved',
  route: 'GET /api/queries',
  params: {},
  output: arrayOf(objectWith({ name: 'string', description: 'string', sparql: 'string' })),
  perform: async ({ store }) => (await import('../graph/saved.ts')).savedQueries(store),
});

async function understand(
  { store, board, options }: Call & { board: Board },
  question: string,
  input: Pick<InputOf<typeof params>, 'top' | 'rank'>,
): Promise<Answer> {
  const { ask } = await import('../search/ask.ts');
  const { agent, onProgress } = options;
  return ask(store, board, question, { top: input.top, rank: input.rank, agent, onProgress });
}

async function rowsOf(
  { store, board, options }: Call & { board: Board },
  input: InputOf<typeof params>,
): Promise<RowsAnswer> {
  const named =
    input.saved === undefined ? undefined : await (await import('../graph/saved.ts')).savedQuery(store, input.saved);
  const sparql = named?.sparql ?? input.sparql ?? '';
  const { runQuery } = await import('../graph/query.ts');
  const result = await runQuery(store, board, sparql, { ...input, signal: options.signal });
  return { kind: 'rows', result, sparql, saved: named?.name ?? null };
}

function itemsJson(answer: ItemsAnswer): object {
  const { filters, text, total, unread } = answer;
  return { items: answerJson(answer), filters, text, total, unread };
}

function tableJson({ rows, filters, text, total, unread }: TableAnswer): object {
  return { rows, filters, text, total, unread };
}
