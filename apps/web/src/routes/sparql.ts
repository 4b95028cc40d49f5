import { KanbanError } from '@yurtle-kanban/core';
import { formatResult, type ResultFormat } from '@yurtle-kanban/graph/results';
import { Hono, type HonoRequest } from 'hono';
import { accepts } from 'hono/accepts';
import { HttpError } from '../http/errors.ts';
import { mediaTypeOf, readText } from '../http/input.ts';

/** The first of each is the default. */
const TABLE_FORMATS: Record<string, ResultFormat> = {
  'application/sparql-results+json': 'json',
  'application/json': 'json',
  'text/csv': 'csv',
  'text/tab-separated-values': 'tsv',
};
const GRAPH_FORMATS: Record<string, ResultFormat> = { 'text/turtle': 'turtle', 'application/n-triples': 'ntriples' };

const SERVICE_DESCRIPTION = `@prefix sd: <http://www.w3.org/ns/sparql-service-description#> .
@prefix format: <http://www.w3.org/ns/formats/> .

<> a sd:Service ;
  sd:endpoint <> ;
  sd:supportedLanguage sd:SPARQL11Query ;
  sd:resultFormat format:SPARQL_Results_JSON, format:SPARQL_Results_CSV, format:SPARQL_Results_TSV,
    format:Turtle, format:N-Triples .
`;

/** The query operation of the SPARQL 1.1 Protocol. The service itself refuses updates and SERVICE. */
export function sparqlRoutes(): Hono {
  return new Hono().on(['GET', 'POST'], '/', async (c) => {
    const answer = (text: string, type: string): Response =>
      c.body(text, 200, { 'Content-Type': `${type}; charset=utf-8`, Vary: 'Accept' });
    const parameters = await parametersOf(c.req);
    if (parameters.size === 0 && c.req.method !== 'POST') return answer(SERVICE_DESCRIPTION, 'text/turtle');

    const result = await c.var.service.graph
      .query(queryOf(parameters), { signal: c.req.raw.signal })
      .catch(forbidRefusal);
    const formats = result.form === 'select' || result.form === 'ask' ? TABLE_FORMATS : GRAPH_FORMATS;
    const supports = Object.keys(formats);
    const type = accepts(c, { header: 'Accept', supports, default: supports[0] as string });
    return answer(await formatResult(result, formats[type] as ResultFormat), type);
  });
}

/** The protocol's three ways to send a query, as one list of parameters. */
async function parametersOf(request: HonoRequest): Promise<URLSearchParams> {
  const inAddress = new URL(request.url).searchParams;
  if (request.method !== 'POST') return inAddress;
  const [type, body] = [mediaTypeOf(request), await readText(request)];
  if (type === 'application/x-www-form-urlencoded')
    return new URLSearchParams([...inAddress, ...new URLSearchParams(body)]);
  if (type === 'application/sparql-query') return new URLSearchParams([...inAddress, ['query', body]]);
  if (type === 'application/sparql-update') return new URLSearchParams({ update: body });
  throw new HttpError(415, 'invalid_input', 'Send the query as application/sparql-query, or as a form');
}

function queryOf(parameters: URLSearchParams): string {
  if (parameters.has('update')) throw new HttpError(403, 'refused', 'This endpoint is read-only');
  if (parameters.has('default-graph-uri') || parameters.has('named-graph-uri')) {
    throw new KanbanError('invalid_input', 'This endpoint has one graph, the board, and takes no other dataset');
  }
  const [query, ...more] = parameters.getAll('query');
  if (query === undefined || more.length > 0) throw new KanbanError('invalid_input', 'Send exactly one query');
  return query;
}

/** Elsewhere a refusal is a conflict with the board's state. Here no change to the board would lift it. */
function forbidRefusal(error: unknown): never {
  const isRefusal = error instanceof KanbanError && error.code === 'refused';
  throw isRefusal ? new HttpError(403, 'refused', error.message) : error;
}
