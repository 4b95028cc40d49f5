import type { Query } from 'sparqljs';
import { encodeTerm, type Term } from '../rdf/term.ts';
import { type TreeNode, walkTree } from './tree.ts';

/** A constant that a query holds against a variable. */
export interface Comparison {
  /** With its question mark. */
  readonly variable: string;
  readonly term: Term;
  /** By `<` or `>`, so the value itself need not be in the graph. */
  readonly isOrder: boolean;
}

const EQUALITIES = new Set(['=', '!=', 'sameterm', 'in', 'notin']);
const ORDERS = new Set(['<', '<=', '>', '>=']);

export function findComparisons(query: Query): Comparison[] {
  const found: Comparison[] = [];
  const add = (variable: string, node: TreeNode | undefined, isOrder = false): void => {
    if (node?.termType !== 'NamedNode' && node?.termType !== 'Literal') return;
    found.push({ variable, term: encodeTerm(node as Parameters<typeof encodeTerm>[0]), isOrder });
  };
  walkTree(query, (node) => {
    if (node.type === 'service') return false;
    for (const row of node.values ?? []) for (const name in row) add(`?${name.slice(1)}`, row[name]);
    const operator = node.operator?.toLowerCase();
    if (!EQUALITIES.has(operator) && !ORDERS.has(operator)) return true;
    const [left, right] = node.args;
    if (left.termType === 'Variable')
      for (const each of [right].flat()) add(`?${left.value}`, each, ORDERS.has(operator));
    else if (right.termType === 'Variable') add(`?${right.value}`, left, ORDERS.has(operator));
    return true;
  });
  return found;
}
