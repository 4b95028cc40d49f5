import sparqljs, { type Query } from 'sparqljs';
import { variable } from '../rdf/rdfjs.ts';
import { mapTree, type TreeNode } from './tree.ts';

/** The text of a parsed query. */
export function writeQuery(query: Query): string {
  // Indenting would also indent after a line separator inside a string.
  const generator = new sparqljs.Generator({ indent: '' }).createGenerator();
  generator.query = (subquery: TreeNode): string => `{ ${generator.toQuery(subquery)} }`;
  generator.lateral = (pattern: TreeNode): string => `LATERAL ${generator.group(pattern)}`;
  const writeTerm = generator.toEntity.bind(generator);
  generator.toEntity = (node: TreeNode): string =>
    node.type === 'path' ? writePath(node, writeTerm) : writeTerm(node);
  return generator.toQuery(mapTree(query, avoidGeneratorFaults));
}

/** The generator leaves out brackets, so that `^(^a)` becomes `^^a`, and `(^a)+` becomes `^a+`. */
function writePath(path: TreeNode, writeTerm: (term: TreeNode) => string): string {
  if (path.type !== 'path') return writeTerm(path);
  if (path.pathType === '!') {
    const excluded: TreeNode[] = path.items
      .flat()
      .flatMap((item: TreeNode) => (item.pathType === '|' ? item.items : item));
    // Oxigraph takes no empty set.
    if (excluded.length === 0) return '!<urn:no-such-predicate>';
    return `!(${excluded.map((each) => (each.type === 'path' ? `^${writeTerm(each.items[0])}` : writeTerm(each))).join('|')})`;
  }
  const items: string[] = path.items.map((item: TreeNode) => `(${writePath(item, writeTerm)})`);
  if (path.pathType === '^') return `^${items[0]}`;
  return '*+?'.includes(path.pathType) ? `${items[0]}${path.pathType} ` : items.join(path.pathType);
}

function avoidGeneratorFaults(node: TreeNode): TreeNode {
  // The left side of IN is written without brackets, which an operator with no name supplies.
  if (node.operator === 'in' || node.operator === 'notin') {
    return { ...node, args: [{ type: 'operation', operator: '', args: [node.args[0]] }, node.args[1]] };
  }
  if (node.type !== 'query') return node;
  return {
    ...node,
    // Without its empty braces, a template would be read as CONSTRUCT WHERE.
    template: node.queryType === 'CONSTRUCT' ? (node.template ?? []) : undefined,
    // Several HAVING conditions are written with nothing between them.
    having: node.having && [node.having.reduce(both)],
    // SPARQL has no way to select no variable.
    variables: node.variables?.length === 0 ? [variable('_nothing')] : node.variables,
  };
}

function both(left: TreeNode, right: TreeNode): TreeNode {
  return { type: 'operation', operator: '&&', args: [left, right] };
}
