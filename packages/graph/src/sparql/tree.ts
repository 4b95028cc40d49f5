import type { Pattern, Triple } from 'sparqljs';

/** Any part of a parsed query: a term, a pattern, an expression, a path or the query itself. */
// biome-ignore lint/suspicious/noExplicitAny: the walk crosses dozens of node types that share no base type
export type TreeNode = Record<string, any>;

/** Copies a tree, passing each node through `change` after its children. Terms are leaves. */
export function mapTree<Tree>(tree: Tree, change: (node: TreeNode) => unknown): Tree {
  if (typeof tree !== 'object' || tree === null) return tree;
  if (Array.isArray(tree)) return tree.map((child) => mapTree(child, change)) as Tree;
  if ('termType' in tree) return change(tree) as Tree;
  return change(Object.fromEntries(Object.entries(tree).map(([key, child]) => [key, mapTree(child, change)]))) as Tree;
}

/** Calls `visit` on each node before its children, which are skipped when it returns false. */
export function walkTree(tree: unknown, visit: (node: TreeNode) => boolean | undefined): void {
  if (typeof tree !== 'object' || tree === null) return;
  if (!Array.isArray(tree) && (visit(tree) === false || 'termType' in tree)) return;
  for (const child of Object.values(tree)) walkTree(child, visit);
}

export function containsNode(tree: unknown, test: (node: TreeNode) => boolean): boolean {
  let found = false;
  walkTree(tree, (node) => {
    found ||= test(node);
    return !found;
  });
  return found;
}

/** Every variable that a tree mentions, in order of appearance. */
export function variablesIn(tree: unknown): Set<string> {
  const names = new Set<string>();
  walkTree(tree, (node) => {
    if (node.termType === 'Variable') names.add(node.value);
    // The keys of a VALUES row are its variables.
    else for (const key of Object.keys(node)) if (/^[?$]/.test(key)) names.add(key.slice(1));
  });
  return names;
}

/** The variables that patterns can bind, in order of appearance: what `SELECT *` stands for. */
export function variablesInScope(patterns: unknown): Set<string> {
  const binders: unknown[] = [];
  walkTree(patterns, (node) => {
    if (node.type === 'bgp' || node.type === 'values') binders.push(node);
    else if (node.type === 'bind') binders.push(node.variable);
    else if (node.type === 'graph') binders.push(node.name);
    else if (node.type === 'query') binders.push(node.variables.map((column: TreeNode) => column.variable ?? column));
    return ['group', 'optional', 'union', 'graph', 'service'].includes(node.type);
  });
  return variablesIn(binders);
}

/** The patterns between a node's braces, if it has braces of its own. */
export function groupOf(node: TreeNode): Pattern[] | undefined {
  return node.type === 'union' ? undefined : (node.where ?? node.patterns);
}

export function withGroup(node: TreeNode, patterns: Pattern[]): TreeNode {
  return { ...node, [node.type === 'query' ? 'where' : 'patterns']: patterns };
}

export function isExists(node: TreeNode): boolean {
  return node.operator === 'exists' || node.operator === 'notexists';
}

/**
 * Orders triple patterns so that each is the cheapest next step: one that starts from what is already known, which is
 * a constant, a variable of `bound`, or a variable of an earlier step.
 */
export function lookupOrder(triples: readonly Triple[], bound: Iterable<string>): Triple[] {
  const known = new Set(bound);
  const weight = (term: TreeNode, ofConstant: number, ofKnown: number): number =>
    term.termType !== 'Variable' ? ofConstant : known.has(term.value) ? ofKnown : 0;
  // A constant object such as kb:done is shared by many subjects, so it counts least.
  const score = (triple: Triple): number => weight(triple.subject, 5, 4) + weight(triple.object, 1, 2);
  const waiting = [...triples];
  const ordered: Triple[] = [];
  while (waiting.length > 0) {
    const next = waiting.reduce((best, triple) => (score(triple) > score(best) ? triple : best));
    waiting.splice(waiting.indexOf(next), 1);
    ordered.push(next);
    for (const name of variablesIn(next)) known.add(name);
  }
  return ordered;
}
