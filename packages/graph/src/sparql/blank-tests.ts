import type { Query } from 'sparqljs';
import { BLANK_NAMESPACE } from '../rdf/namespaces.ts';
import { literal } from '../rdf/rdfjs.ts';
import { mapTree, type TreeNode } from './tree.ts';

/** The store holds blank nodes as IRIs of one namespace. This keeps isBlank and isIRI true to what the files say. */
export function keepBlankTests(query: Query): Query {
  return mapTree(query, (node) => {
    const test = node.type === 'operation' ? node.operator.toLowerCase() : undefined;
    if (test !== 'isblank' && test !== 'isiri' && test !== 'isuri') return node;
    const [term] = node.args;
    const standsForBlank = call('strstarts', call('str', term), literal(BLANK_NAMESPACE));
    return call(
      'if',
      call('isiri', term),
      ...(test === 'isblank' ? [standsForBlank, node] : [call('!', standsForBlank), node]),
    );
  });
}

function call(operator: string, ...args: TreeNode[]): TreeNode {
  return { type: 'operation', operator, args };
}
