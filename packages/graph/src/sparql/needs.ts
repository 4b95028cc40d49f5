import type { Pattern, PropertyPath, Query, Triple } from 'sparqljs';
import { encodeTerm, type Term } from '../rdf/term.ts';
import { containsNode, groupOf, isExists, lookupOrder, type TreeNode, variablesIn, walkTree } from './tree.ts';

/** A triple pattern of encoded terms and `?variables`. */
export type Need = readonly [subject: Term, predicate: Term, object: Term];

/** The part of a graph on which a query's answer depends. */
export interface Needs {
  /** Patterns that match together. A triple that takes part in no match of any join cannot change the answer. */
  readonly joins: Need[][];
  /** Constants at which a path of length zero may start, which it does only if some triple mentions them. */
  readonly nodes: Term[];
}

const ANY_TRIPLE: Need = ['?s', '?p', '?o'];

/** What a query of plain patterns needs. */
export function findNeeds(query: Query): Needs {
  const needs: Needs = { joins: [], nodes: [] };
  addNeedsBelow(query, [], needs);
  return needs;
}

/** `context` holds the triple patterns that have already matched in the row that reaches `tree`. */
function addNeedsBelow(tree: unknown, context: readonly Triple[], needs: Needs): void {
  walkTree(tree, (node) => {
    if (node.type === 'service') return false;
    const group = isExists(node) ? groupOf(node.args[0]) : groupOf(node);
    if (!group) return true;
    const extendsRow = isExists(node) || node.type === 'optional' || node.type === 'minus';
    addGroupNeeds(group, extendsRow ? context : [], needs);
    if (node.type === 'query') addNeedsBelow([node.variables, node.group, node.having, node.order], [], needs);
    return false;
  });
}

function addGroupNeeds(group: readonly Pattern[], context: readonly Triple[], needs: Needs): void {
  let matched: Triple[] = [];
  for (const pattern of group) {
    if (pattern.type !== 'bgp') {
      // Only this group's own patterns are passed on: a nested OPTIONAL is evaluated without the outer row.
      addNeedsBelow(pattern, matched, needs);
      continue;
    }
    matched = [...matched, ...pattern.triples.flatMap(plainPart)];
    const join = [...context, ...matched];
    needs.joins.push(lookupOrder(join, []).map(toNeed));
    for (const triple of pattern.triples) if (!('termType' in triple.predicate)) addPathNeeds(triple, join, needs);
  }
}

/** A plain pattern that every match of this one must match too. For `p+` that is its first step. */
function plainPart(triple: Triple): Triple[] {
  if ('termType' in triple.predicate) return [triple];
  const { pathType, items } = triple.predicate as TreeNode;
  if (pathType !== '+' || items[0].termType !== 'NamedNode') return [];
  // No query can have a variable with a space in its name.
  const object = { termType: 'Variable', value: `${toTerm(triple.subject)} ${items[0].value}` } as Triple['object'];
  return [{ subject: triple.subject, predicate: items[0], object }];
}

function addPathNeeds({ subject, predicate, object }: Triple, join: readonly Triple[], needs: Needs): void {
  if (containsNode(predicate, (node) => node.pathType === '!')) needs.joins.push([ANY_TRIPLE]);
  walkTree(predicate, (node) => {
    if (node.termType === 'NamedNode') needs.joins.push([['?s', toTerm(node), '?o']]);
  });
  if (!canBeEmpty(predicate as PropertyPath)) return;

  // A path of length zero leads from every node of the graph to itself, unless one of its ends is pinned down.
  const constants = [subject, object].filter((end) => end.termType !== 'Variable');
  const pinned = variablesIn(join.map((triple) => [triple.subject, triple.object]));
  if (constants.length > 0) needs.nodes.push(...constants.map(toTerm));
  else if (!pinned.has(subject.value) && !pinned.has(object.value)) needs.joins.push([ANY_TRIPLE]);
}

function canBeEmpty(path: TreeNode): boolean {
  if (path.type !== 'path') return false;
  if (path.pathType === '*' || path.pathType === '?') return true;
  return path.pathType === '/' ? path.items.every(canBeEmpty) : path.items.some(canBeEmpty);
}

export function toNeed({ subject, predicate, object }: Triple): Need {
  return [toTerm(subject), toTerm(predicate), toTerm(object)];
}

export function toTerm(node: TreeNode): Term {
  return node.termType === 'Variable' ? `?${node.value}` : encodeTerm(node as Parameters<typeof encodeTerm>[0]);
}
