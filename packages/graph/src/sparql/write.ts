import sparqljs, { type Query } from 'sparqljs';
import { variable } from '../rdf/rdfjs.ts';
import { mapTree, type TreeNode } from './tree.ts';

/** The text of a parsed query. */
export function writeQuery(query: Query): string {
  // Indenting would also indent after a line separator inside a string.
  const generator = new sparqljs.Generator({ indent: '' }).createGenerator();
  generator.query = (subquery: TreeNode): string => `{ ${generator.toQuery(subquery)} }`;
  generator.lateral = (pattern: TreeNode): string => `LATERAL ${generator.group(pattern)}`;
  return generator.toQuery(mapTree(query, avoidGeneratorFaults));
}

function avoidGeneratorFaults(node: TreeNode): TreeNode {
  // The left side of IN is written without brackets, which an operator with no name supplies.
  if (node.operator === 'in' || node.operator === 'notin') {
    return { ...node, args: [{ type: 'operation', operator: '', args: [node.args[0]] }, node.args[1]] };
  }
  if (node.type !== 'query') return node;
  return {
    ...node,
    // Several HAVING conditions are written with nothing between them.
    having: node.having && [node.having.reduce(both)],
    // SPARQL has no way to select no variable.
    variables: node.variables?.length === 0 ? [variable('_nothing')] : node.variables,
  };
}

function both(left: TreeNode, right: TreeNode): TreeNode {
  return { type: 'operation', operator: '&&', args: [left, right] };
}
