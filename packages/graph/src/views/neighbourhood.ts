import { PREFIXES } from '@yurtle-kanban/yurtle/text';
import { append } from '../rdf/column.ts';
import type { Graph } from '../rdf/graph.ts';
import {
  decodeTerm,
  isBlank,
  isIri,
  isLiteral,
  kb,
  OWL_SAME_AS,
  RDF_TYPE,
  RDFS_LABEL,
  shortName,
  type Term,
  type Triple,
} from '../rdf/term.ts';

export interface Neighbour {
  readonly name: string;
  readonly iri: string;
  readonly label: string | null;
  readonly classes: readonly string[];
  /** Links from the centre, in either direction. */
  readonly distance: number;
}

export interface Neighbourhood {
  /** The centre comes first. */
  readonly nodes: readonly Neighbour[];
  /** All that is said of the inner nodes, the links to them, and the labels and classes of the outermost. */
  readonly triples: readonly Triple[];
}

const LABELS = [
  kb('title'),
  RDFS_LABEL,
  '<http://www.w3.org/2004/02/skos/core#prefLabel>',
  `<${PREFIXES.yurtle}title>`,
];

/** These lead to values that many things share, or to a second copy of the fields, and not to neighbours. */
const NOT_LINKS = new Set([RDF_TYPE, kb('status'), kb('priority'), kb('frontmatter')]);

/** What lies within `depth` links of a resource, or undefined if the graph never mentions it. */
export function neighbourhood(graph: Graph, centre: Term, depth: number): Neighbourhood | undefined {
  const incoming = linksByTarget(graph);
  if (graph.about(centre).length === 0 && !incoming.has(centre)) return undefined;

  const distances = new Map<Term, number>();
  const triples: Triple[] = [];
  let ring = new Set([centre]);
  for (let distance = 0; ring.size > 0; distance++) {
    const next = new Set<Term>();
    const isOutermost = distance === depth && depth > 0;
    for (const node of ring) {
      if (distances.has(node)) continue;
      distances.set(node, distance);
      const links = distance < depth ? (incoming.get(node) ?? []) : [];
      for (const triple of isOutermost ? nameTriples(graph, node) : [...graph.about(node), ...links]) {
        triples.push(triple);
        const [subject, predicate, object] = triple;
        const other = subject === node ? object : subject;
        if (isLiteral(other) || NOT_LINKS.has(predicate)) continue;
        // A blank node is part of what holds it, and a second name is the same thing: neither is a step away.
        if (predicate === OWL_SAME_AS || isBlank(other)) ring.add(other);
        else if (distance < depth) next.add(other);
      }
    }
    ring = next;
  }
  const nodes = [...distances]
    .filter(([node]) => isIri(node))
    .map(([node, distance]) => toNeighbour(graph, node, distance));
  return { nodes, triples: [...new Map(triples.map((triple) => [triple.join(' '), triple])).values()] };
}

function linksByTarget(graph: Graph): Map<Term, Triple[]> {
  const links = new Map<Term, Triple[]>();
  for (const predicate of graph.predicates()) {
    if (NOT_LINKS.has(predicate)) continue;
    for (const [subject, objects] of graph.column(predicate)) {
      for (const object of objects) if (!isLiteral(object)) append(links, object, [subject, predicate, object]);
    }
  }
  return links;
}

function nameTriples(graph: Graph, node: Term): Triple[] {
  return [RDF_TYPE, ...LABELS].flatMap((predicate) =>
    graph.objects(node, predicate).map((object): Triple => [node, predicate, object]),
  );
}

function toNeighbour(graph: Graph, node: Term, distance: number): Neighbour {
  const names = [node, ...graph.objects(node, OWL_SAME_AS), ...graph.objects(node, kb('frontmatter'))];
  const label = names.flatMap((name) => LABELS.flatMap((predicate) => graph.objects(name, predicate)))[0];
  return {
    name: shortName(node),
    iri: decodeTerm(node).value,
    label: label ? decodeTerm(label).value : null,
    classes: graph.objects(node, RDF_TYPE).filter(isIri).map(shortName),
    distance,
  };
}
