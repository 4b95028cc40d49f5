import type { Query, Term, Triple } from 'sparqljs';
import { variable } from '../rdf/rdfjs.ts';
import { mapTree, type TreeNode, variablesIn } from './tree.ts';

/** Spells out what is only shorthand in a pattern: blank nodes become variables, and `a/b` and `^a` plain triples. */
export function toPlainPatterns(query: Query): Query {
  const fresh = freshVariables(variablesIn(query));
  const blanks = new Map<string, Term>();
  const named = (node: TreeNode): TreeNode => {
    if (node.termType !== 'BlankNode') return node;
    if (!blanks.has(node.value)) blanks.set(node.value, fresh());
    return blanks.get(node.value) as Term;
  };
  return mapTree(query, (node) => {
    if (node.type !== 'bgp') return node;
    return { ...node, triples: mapTree<Triple[]>(node.triples, named).flatMap((triple) => steps(triple, fresh)) };
  });
}

function steps(triple: Triple, fresh: () => Term): Triple[] {
  const { subject, predicate: path, object } = triple;
  if ('termType' in path || (path.pathType !== '/' && path.pathType !== '^')) return [triple];
  const stops = path.pathType === '^' ? [object, subject] : [subject, ...path.items.slice(1).map(fresh), object];
  return path.items.flatMap((predicate, i) =>
    steps({ subject: stops[i], predicate, object: stops[i + 1] } as Triple, fresh),
  );
}

function freshVariables(taken: ReadonlySet<string>): () => Term {
  let count = 0;
  return () => {
    do count++;
    while (taken.has(`_${count}`));
    return variable(`_${count}`);
  };
}
