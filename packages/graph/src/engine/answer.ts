import type { Graph } from '../rdf/graph.ts';
import { BLANK_NAMESPACE, FILE_NAMESPACE } from '../rdf/namespaces.ts';
import { isBlank, type Term, type Triple } from '../rdf/term.ts';
import { fromResultTerm, type QueryResult, type ResultRow, type ResultTerm, triplesResult } from '../results/result.ts';
import type { PreparedQuery } from '../sparql/prepare.ts';

/** Engines hand their answers over as text, which crosses threads far more quickly than objects. */
export const TRIPLES_FORMAT = 'application/n-triples';
export const ROWS_FORMAT = 'application/sparql-results+json';

export async function readAnswer(answer: string, { form, variables }: PreparedQuery): Promise<QueryResult> {
  if (form === 'ask') return { form, answer: JSON.parse(answer).boolean };
  if (form === 'select') return { form, variables, rows: withShortBlanks(JSON.parse(answer).results.bindings) };
  const { readTurtle } = await import('../rdf/read.ts');
  const distinct = [...new Set(answer.split('\n'))].join('\n');
  // The engine takes the files' blank nodes for IRIs, and so lets one be a predicate.
  const triples = readTurtle(distinct, FILE_NAMESPACE, 'made').filter(([, predicate]) => !isBlank(predicate));
  return triplesResult(form, withShortLabels(triples));
}

/** What the graph says of each resource that a DESCRIBE names or finds, and of the blank nodes that hang from them. */
export function describeAnswer(answer: string, query: PreparedQuery, graph: Graph): QueryResult {
  const rows: Record<string, ResultTerm>[] = JSON.parse(answer).results.bindings;
  const subjects = new Set([...query.described, ...rows.flatMap((row) => Object.values(row).map(fromResultTerm))]);
  const triples: Triple[] = [];
  for (const subject of subjects) {
    for (const triple of graph.about(subject)) {
      triples.push(triple);
      if (isBlank(triple[2])) subjects.add(triple[2]);
    }
  }
  return triplesResult('describe', withShortLabels(triples));
}

/** Changes the rows that it is given. */
export function withShortBlanks(rows: Record<string, ResultTerm>[]): ResultRow[] {
  const label = labeller();
  for (const row of rows) {
    for (const name in row) {
      const { type, value } = row[name] as ResultTerm;
      const blank = type === 'bnode' || (type === 'uri' && value.startsWith(BLANK_NAMESPACE));
      if (blank) row[name] = { type: 'bnode', value: label(value) };
    }
  }
  return rows;
}

function withShortLabels(triples: readonly Triple[]): Triple[] {
  const label = labeller();
  const relabel = (term: Term): Term => (isBlank(term) ? `<${BLANK_NAMESPACE}${label(term)}>` : term);
  return triples.map(([subject, predicate, object]) => [relabel(subject), predicate, relabel(object)]);
}

/** Numbers blank nodes in order of appearance. */
function labeller(): (name: string) => string {
  const labels = new Map<string, string>();
  return (name) => {
    if (!labels.has(name)) labels.set(name, `b${labels.size + 1}`);
    return labels.get(name) as string;
  };
}
