import type { Graph } from '../rdf/graph.ts';
import { isLiteral, isVariable, kb, type Term } from '../rdf/term.ts';
import type { Need, Needs } from '../sparql/needs.ts';

/** Subjects by predicate. Each pair stands for all the triples that have both. */
export type Selection = Map<Term, Set<Term>>;

/** For each variable, the nodes that it can still stand for. A variable without an entry can stand for any. */
type Candidates = Map<Term, Set<Term>>;

/** Picks the triples that a query can match, and perhaps a few more. Loading them is most of the cost of a query. */
export function selectTriples(graph: Graph, needs: Needs): Selection {
  const selection: Selection = new Map();
  const select = (predicate: Term, subjects: Iterable<Term>): void => {
    const selected = selection.get(predicate) ?? new Set();
    for (const subject of subjects) selected.add(subject);
    selection.set(predicate, selected);
  };
  for (const join of needs.joins) {
    const candidates: Candidates = new Map();
    const matches = join.map((need) => narrow(graph, need, candidates, isShared(need[2], join)));
    join.forEach(([subject], i) => {
      // Later patterns may have ruled out subjects that an earlier one matched.
      const left = candidates.get(subject);
      for (const [predicate, subjects] of matches[i] ?? []) {
        select(predicate, left ? subjects.filter((node) => left.has(node)) : subjects);
      }
    });
  }
  for (const node of needs.nodes) {
    const [predicate, subject] = findMention(graph, node) ?? [];
    if (predicate && subject) select(predicate, [subject]);
  }
  return selection;
}

export function seesAnyPredicate({ joins, nodes }: Needs): boolean {
  return nodes.length > 0 || joins.flat().some(([, predicate]) => isVariable(predicate));
}

/** The subjects, by predicate, that one pattern matches. It narrows the candidates of the pattern's variables. */
function narrow(graph: Graph, need: Need, candidates: Candidates, sharesObject: boolean): Map<Term, Term[]> {
  const [subject, predicate, object] = need;
  const startNodes = isVariable(subject) ? candidates.get(subject) : [subject];
  const fits = objectTest(object, candidates.get(object));
  const matches = new Map<Term, Term[]>();
  const reached = new Set<Term>();
  for (const each of isVariable(predicate) ? graph.predicates() : [predicate]) {
    const column = graph.column(each);
    const subjects = [...(startNodes ?? column.keys())].filter((node) => column.get(node)?.some(fits));
    matches.set(each, subjects);
    if (sharesObject)
      for (const node of subjects) for (const end of column.get(node) ?? []) if (fits(end)) reached.add(end);
  }
  if (sharesObject) candidates.set(object, reached);
  if (isVariable(subject)) candidates.set(subject, new Set([...matches.values()].flat()));
  return matches;
}

/** Typed literals are left to the engine, for which 01 and 1 are one integer. */
function objectTest(object: Term, candidates: ReadonlySet<Term> | undefined): (term: Term) => boolean {
  if (isVariable(object)) return candidates ? (term) => isLiteral(term) || candidates.has(term) : () => true;
  return isLiteral(object) && !object.endsWith('"') ? isLiteral : (term) => term === object;
}

/** The predicate and subject of some triple that mentions a node. Most such nodes are items, so IDs are tried first. */
function findMention(graph: Graph, node: Term): [Term, Term] | undefined {
  if (graph.column(kb('id')).has(node)) return [kb('id'), node];
  for (const [subject, predicate, object] of graph.triples()) {
    if (subject === node || object === node) return [predicate, subject];
  }
  return undefined;
}

function isShared(term: Term, join: readonly Need[]): boolean {
  return isVariable(term) && join.filter((need) => need.includes(term)).length > 1;
}
