// Starting Oxigraph takes longer than most queries of a few triple patterns do, so those are answered from the graph.
import { append } from '../rdf/column.ts';
import type { Graph } from '../rdf/graph.ts';
import { isLiteral, isVariable, type Term } from '../rdf/term.ts';
import { type QueryResult, type ResultTerm, toResultTerm } from '../results/result.ts';
import type { BasicQuery } from '../sparql/basic.ts';
import type { Need } from '../sparql/needs.ts';
import type { PreparedQuery } from '../sparql/prepare.ts';
import { withShortBlanks } from './answer.ts';
import { isKept, isPlainIri, sortKey } from './sure-terms.ts';

/** Nothing can interrupt this thread, so a query with more is left to the engine's. Rows are counted over all steps. */
const MOST_PATTERNS = 8;
const MOST_ROWS = 60_000;

/** A term for each variable, in the order in which they were bound. */
type Solution = readonly Term[];

interface Solutions {
  readonly variables: readonly Term[];
  readonly rows: readonly Solution[];
}

/** Undefined for a query that is not basic, for a large join, and wherever Oxigraph might give another answer. */
export function answerDirectly(graph: Graph, { basic, form, variables }: PreparedQuery): QueryResult | undefined {
  const solutions = basic && solve(graph, basic);
  const sorted = solutions && sort(solutions, basic.order);
  if (!sorted) return undefined;

  const places = variables.map((name) => solutions.variables.indexOf(`?${name}`));
  const keyOf = (row: Solution): string => places.map((place) => row[place]).join('\n');
  const distinct = basic.distinct ? [...new Map(sorted.map((row) => [keyOf(row), row])).values()] : sorted;
  const kept = distinct.slice(basic.offset, basic.offset + basic.limit);
  if (form === 'ask') return { form, answer: kept.length > 0 };
  const bound = variables.map((name, i) => ({ name, place: places[i] as number })).filter(({ place }) => place >= 0);
  const toRow = (row: Solution): Record<string, ResultTerm> =>
    Object.fromEntries(bound.map(({ name, place }) => [name, toResultTerm(row[place] as Term)]));
  return { form, variables, rows: withShortBlanks(kept.map(toRow)) };
}

function solve(graph: Graph, { patterns, given }: BasicQuery): Solutions | undefined {
  const constants = [...patterns.flat(), ...given.values()].filter((term) => !isVariable(term));
  if (patterns.length > MOST_PATTERNS || !constants.every((term) => (isLiteral(term) ? isKept : isPlainIri)(term)))
    return undefined;
  let solutions: Solutions | undefined = { variables: [...given.keys()], rows: [[...given.values()]] };
  let room = MOST_ROWS;
  for (const pattern of patterns) {
    solutions = join(graph, solutions, pattern, room);
    if (!solutions) return undefined;
    room -= solutions.rows.length;
  }
  return solutions;
}

/** Extends each row by the triples that match a pattern. Undefined if that makes more rows than there is `room` for. */
function join(graph: Graph, { variables, rows }: Solutions, pattern: Need, room: number): Solutions | undefined {
  const [subject, predicate, object] = pattern;
  const [subjectIn, objectIn] = [subject, object].map((term) => {
    const place = variables.indexOf(term);
    if (!isVariable(term)) return (): Term => term;
    return place < 0 ? undefined : (row: Solution): Term => row[place] as Term;
  });
  if (!subjectIn && subject === object) return undefined;

  const objects = objectIn && new Set(rows.map(objectIn));
  const column = graph.search(predicate, {
    subjects: subjectIn && new Set(rows.map(subjectIn)),
    // Another spelling of a wanted value must be seen too.
    fits: objects && ((term) => objects.has(term) || !isKept(term)),
  });
  // What each match adds to a row, by the end at which the row meets it.
  const additions = new Map<Term | undefined, Term[][]>();
  let matches = 0;
  for (const [start, ends] of column) {
    matches += ends.length;
    if (matches > room || !ends.every(isKept)) return undefined;
    if (!subjectIn) for (const end of ends) append(additions, objectIn && end, objectIn ? [start] : [start, end]);
  }

  const joined: Solution[] = [];
  for (const row of rows) {
    const ends = subjectIn && (column.get(subjectIn(row)) ?? []);
    if (!ends) for (const added of additions.get(objectIn?.(row)) ?? []) joined.push(row.concat(added));
    else if (!objectIn) for (const end of ends) joined.push(row.concat(end));
    else if (ends.includes(objectIn(row))) joined.push(row);
    matches += ends?.length ?? 0;
    if (joined.length > room || matches > 4 * MOST_ROWS) return undefined;
  }
  return { variables: variables.concat(subjectIn ? [] : subject, objectIn ? [] : object), rows: joined };
}

function sort({ variables, rows }: Solutions, order: BasicQuery['order']): readonly Solution[] | undefined {
  if (order.length > MOST_PATTERNS) return undefined;
  let sorted = rows;
  // Sorting keeps the order of equal rows, so the first key comes last.
  for (const { variable, descending } of order.toReversed()) {
    const place = variables.indexOf(variable);
    if (place < 0) continue;
    const keys = sorted.map((row) => sortKey(row[place] as Term));
    if (keys.some((key) => !key || key.kind !== keys[0]?.kind)) return undefined;
    const sign = descending ? -1 : 1;
    sorted = sorted
      .map((row, i) => ({ row, key: keys[i]?.value as string | number }))
      .sort((a, b) => (a.key === b.key ? 0 : a.key < b.key ? -sign : sign))
      .map(({ row }) => row);
  }
  return sorted;
}
