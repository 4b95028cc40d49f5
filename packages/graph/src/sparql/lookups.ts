import type { Pattern, Query, Triple } from 'sparqljs';
import { groupOf, isExists, lookupOrder, type TreeNode, variablesIn, variablesInScope, withGroup } from './tree.ts';

/**
 * Oxigraph evaluates OPTIONAL and EXISTS once for each outer row, but plans their insides as if no variable were
 * bound, so two patterns there scan a whole predicate for every row. Chaining the patterns with its LATERAL extension
 * gives the same solutions by index lookups.
 */
export function chainLookups(query: Query): Query {
  return chainBelow(query, new Set(), new Set());
}

/** `outer` is bound at this place by an enclosing row; `row` would be bound inside an OPTIONAL or EXISTS here. */
function chainBelow<Tree>(tree: Tree, outer: ReadonlySet<string>, row: ReadonlySet<string>): Tree {
  if (typeof tree !== 'object' || tree === null || 'termType' in tree) return tree;
  if (Array.isArray(tree)) return tree.map((child) => chainBelow(child, outer, row)) as Tree;
  const node: TreeNode = tree;
  const standsAlone = node.type === 'query' || node.type === 'minus';
  const bound = standsAlone ? new Set<string>() : node.type === 'optional' || isExists(node) ? row : outer;
  const group = groupOf(node);
  // EXISTS can also stand outside a query's braces, in SELECT, HAVING or ORDER BY.
  const rowOfRest = group ? variablesInScope(group) : row;
  const rest = Object.fromEntries(
    Object.entries(node).map(([key, child]) => [
      key,
      group && child === group ? [] : chainBelow(child, bound, rowOfRest),
    ]),
  );
  return (group ? withGroup(rest, chainGroup(group, bound)) : rest) as Tree;
}

function chainGroup(group: readonly Pattern[], outer: ReadonlySet<string>): Pattern[] {
  const known = new Set(outer);
  const wholeRow = new Set([...outer, ...variablesInScope(group)]);
  let followsOuterRow = false;
  return group.flatMap((pattern) => {
    followsOuterRow ||= pattern.type === 'bgp' && [...variablesIn(pattern)].some((name) => outer.has(name));
    const chained =
      pattern.type === 'bgp' && followsOuterRow
        ? lookupOrder(pattern.triples, known).map(lateral)
        : [chainBelow(pattern, outer, pattern.type === 'filter' ? wholeRow : known)];
    for (const name of variablesInScope(pattern)) known.add(name);
    return chained;
  });
}

function lateral(triple: Triple): Pattern {
  return { type: 'lateral', triples: [triple] } as unknown as Pattern;
}
