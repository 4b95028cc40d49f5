import { stringify } from 'yaml';
import { mermaidFlowchart } from '../mermaid.ts';
import { append } from '../rdf/column.ts';
import {
  decodeTerm,
  decodeTriple,
  isBlank,
  isLiteral,
  RDF_TYPE,
  shortName,
  type Term,
  type Triple,
} from '../rdf/term.ts';
import { DEEPEST_NESTING, writeRdf } from '../rdf/write.ts';
import type { Neighbourhood } from './neighbourhood.ts';

export type NeighbourhoodFormat = 'turtle' | 'yaml' | 'json' | 'mermaid';

type Properties = { [predicate: string]: (string | Properties)[] };

interface Edge {
  readonly from: string;
  readonly predicate: string;
  readonly to: string;
}

export function formatNeighbourhood(view: Neighbourhood, format: NeighbourhoodFormat): string {
  if (format === 'turtle') return writeRdf(view.triples.map(decodeTriple), 'turtle');
  const bySubject = new Map<Term, Triple[]>();
  for (const triple of view.triples) append(bySubject, triple[0], triple);
  const nodes = view.nodes.map((node) => ({ ...node, properties: takeProperties(bySubject, `<${node.iri}>`) }));
  const edges = edgesOf(view);
  if (format === 'json') return `${JSON.stringify({ nodes, edges }, null, 2)}\n`;
  if (format === 'yaml') return stringify({ nodes, edges }, { compat: 'yaml-1.1', lineWidth: 0 });
  return mermaidFlowchart({
    nodes: nodes.map(({ name, label, classes, distance }) => ({
      id: name,
      label: `${name}${label ? `: ${label}` : ''}${classes.length > 0 ? ` (${classes.join(', ')})` : ''}`,
      className: distance === 0 ? 'centre' : undefined,
    })),
    edges: edges.map(({ from, predicate, to }) => ({ from, to, label: predicate })),
    classes: { centre: 'stroke-width:3px' },
  });
}

/** Values by predicate, with blank nodes nested. Each subject is taken out, so a loop of blank nodes ends. */
function takeProperties(bySubject: Map<Term, Triple[]>, subject: Term, depth = 0): Properties {
  const triples = bySubject.get(subject) ?? [];
  bySubject.delete(subject);
  const properties = new Map<string, Properties[string]>();
  for (const [, predicate, object] of triples) {
    if (predicate === RDF_TYPE && depth === 0 && !isLiteral(object)) continue;
    const nests = isBlank(object) && bySubject.has(object) && depth < DEEPEST_NESTING;
    const text = isLiteral(object) ? decodeTerm(object).value : shortName(object);
    append(properties, shortName(predicate), nests ? takeProperties(bySubject, object, depth + 1) : text);
  }
  return Object.fromEntries(properties);
}

/** The links between nodes. One that starts at a blank node, such as a history entry, starts at what holds it. */
function edgesOf({ nodes, triples }: Neighbourhood): Edge[] {
  const names = new Map(nodes.map((node) => [`<${node.iri}>`, node.name]));
  const holders = new Map(names);
  for (const [subject, , object] of triples) {
    const holder = holders.get(subject);
    if (holder && isBlank(object)) holders.set(object, holder);
  }
  return triples.flatMap(([subject, predicate, object]) => {
    const [from, to] = [holders.get(subject), names.get(object)];
    return from && to ? { from, predicate: shortName(predicate), to } : [];
  });
}
