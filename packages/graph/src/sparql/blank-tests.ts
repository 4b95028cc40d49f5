import type { Query } from 'sparqljs';
import { BLANK_NAMESPACE } from '../rdf/namespaces.ts';
import { literal } from '../rdf/rdfjs.ts';
import { mapTree, type TreeNode } from './tree.ts';

const TELL_BLANKS_FROM_IRIS = new Set(['isblank', 'isiri', 'isuri', 'str', 'iri', 'uri', 'strdt']);
const PASS_A_TERM_ON = new Set(['if', 'coalesce', 'sample', 'min', 'max']);

/** The store holds blank nodes as IRIs of one namespace. A function that can tell the two apart is given a real one. */
export function keepBlankTests(query: Query): Query {
  return mapTree(query, (node) => {
    // The functions that are called by an IRI are the casts, such as xsd:string.
    if (node.type === 'functionCall' || TELL_BLANKS_FROM_IRIS.has(nameOf(node)))
      return { ...node, args: node.args.map(asInFiles) };
    return nameOf(node) === 'group_concat' ? { ...node, expression: asInFiles(node.expression) } : node;
  });
}

function asInFiles(term: TreeNode): TreeNode {
  if (term.termType !== 'Variable' && !PASS_A_TERM_ON.has(nameOf(term))) return term;
  const standsForBlank = call(
    '&&',
    call('isiri', term),
    call('strstarts', call('str', term), literal(BLANK_NAMESPACE)),
  );
  return call('if', standsForBlank, call('bnode'), term);
}

function nameOf(node: TreeNode): string {
  return (node.operator ?? node.aggregation ?? '').toLowerCase();
}

function call(operator: string, ...args: TreeNode[]): TreeNode {
  return { type: 'operation', operator, args };
}
