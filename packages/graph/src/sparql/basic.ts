import type { Query, Triple } from 'sparqljs';
import type { Term } from '../rdf/term.ts';
import { type Need, toNeed, toTerm } from './needs.ts';
import { lookupOrder, type TreeNode } from './tree.ts';

/** A SELECT of variables or an ASK, over triple patterns with constant predicates. Variables have their question mark. */
export interface BasicQuery {
  /** In the order in which to look them up. */
  readonly patterns: readonly Need[];
  /** The variables that are bound from the start. */
  readonly given: ReadonlyMap<Term, Term>;
  readonly order: readonly { variable: Term; descending: boolean }[];
  readonly distinct: boolean;
  readonly offset: number;
  readonly limit: number;
}

/** A query with any other clause is not basic. */
const CLAUSES = new Set('type queryType base prefixes variables where distinct order offset limit'.split(' '));

/** Takes a query of plain patterns. */
export function asBasicQuery(query: Query): BasicQuery | undefined {
  const { variables = [], where, order = [], distinct = false, offset = 0, limit } = query as TreeNode;
  const hasOtherClause = Object.entries(query).some(([key, value]) => value !== undefined && !CLAUSES.has(key));
  const named: TreeNode[] = [...variables, ...order.map(({ expression }: TreeNode) => expression)];
  if (query.queryType === 'CONSTRUCT' || hasOtherClause || named.some(({ termType }) => termType !== 'Variable'))
    return undefined;
  // The engine refuses these.
  if (new Set(variables.map(toTerm)).size < variables.length || ![offset, limit ?? 0].every((n) => n < 2 ** 31))
    return undefined;

  const triples: Triple[] = [];
  const given = new Map<Term, Term>();
  for (const part of where as TreeNode[]) {
    if (part.type === 'bgp') triples.push(...part.triples);
    else if (part.type !== 'values' || part.values.length !== 1) return undefined;
    for (const [name, value] of Object.entries<TreeNode | undefined>(part.values?.[0] ?? {})) {
      if (!value || !name.startsWith('?') || given.has(name)) return undefined;
      given.set(name, toTerm(value));
    }
  }
  if (triples.some(({ predicate }) => (predicate as TreeNode).termType !== 'NamedNode')) return undefined;
  const known = Array.from(given.keys(), (name) => name.slice(1));
  return {
    patterns: lookupOrder(triples, known).map(toNeed),
    given,
    order: order.map(({ expression, descending = false }: TreeNode) => ({ variable: toTerm(expression), descending })),
    distinct,
    offset,
    limit: limit ?? Number.POSITIVE_INFINITY,
  };
}
