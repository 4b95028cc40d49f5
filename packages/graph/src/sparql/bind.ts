import type { Literal, NamedNode } from '@rdfjs/types';
import { KanbanError } from '@yurtle-kanban/board';
import type { Query, Term, Triple } from 'sparqljs';
import { decodeTerm, encodeTerm } from '../rdf/term.ts';
import { containsNode, groupOf, mapTree, type TreeNode, variablesIn, withGroup } from './tree.ts';

/** Gives a variable one value throughout a query. The value enters as a term, so it can never change the syntax. */
export function bindVariable(query: Query, name: string, raw: NamedNode | Literal): Query {
  // The generator writes an IRI as it comes, so it passes through the encoder first.
  const value = decodeTerm(encodeTerm(raw)) as NamedNode | Literal;
  const isVariable = (node: TreeNode | undefined): boolean => node?.termType === 'Variable' && node.value === name;
  if (containsNode(query, (node) => isVariable(node.variable))) {
    throw new KanbanError('invalid_input', `?${name} cannot be bound: the query computes it with AS`);
  }
  const given = mapTree(query, (node) => {
    const group = groupOf(node);
    if (!group || !variablesIn(node).has(name)) return node;
    return withGroup(node, [{ type: 'values', values: [{ [`?${name}`]: value }] }, ...group]);
  });
  // VALUES alone gives the right answer. Constants in the patterns also keep the rest of the board from being loaded.
  const fill = (term: Term): Term => (isVariable(term) ? value : term);
  const fillTriple = ({ subject, predicate, object }: Triple): TreeNode => ({
    subject: value.termType === 'NamedNode' ? fill(subject) : subject,
    predicate: value.termType === 'NamedNode' && isVariable(predicate) ? value : predicate,
    object: fill(object),
  });
  return mapTree(given, (node) => (node.type === 'bgp' ? { ...node, triples: node.triples.map(fillTriple) } : node));
}
