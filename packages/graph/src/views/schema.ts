import type { Field } from '@yurtle-kanban/board/fields';
import { PREFIXES } from '@yurtle-kanban/yurtle/text';
import { Graph, listedTriples } from '../rdf/graph.ts';
import { readTurtle } from '../rdf/read.ts';
import { decodeTerm, isIri, kb, RDF_TYPE, shortName, type Term, type Triple } from '../rdf/term.ts';
import { declareFields, ONTOLOGY } from './ontology.ts';

export interface PropertySchema {
  readonly name: string;
  readonly iri: string;
  /** Class expressions such as `kb:WorkItem or kb:StatusChange`. */
  readonly domain: string;
  readonly range: string | null;
  readonly description: string | null;
}

export interface ClassSchema {
  readonly name: string;
  readonly iri: string;
  readonly description: string | null;
  readonly superclasses: readonly string[];
  /** The properties that apply to it, its superclasses' included. */
  readonly properties: readonly PropertySchema[];
}

const rdfs = (name: string): Term => `<${PREFIXES.rdfs}${name}>`;
const owl = (name: string): Term => `<${PREFIXES.owl}${name}>`;
const UNION = owl('unionOf');
const INTERSECTION = owl('intersectionOf');
const SUBCLASS = rdfs('subClassOf');
const DOMAIN = rdfs('domain');

/** Ends the walk of a class expression that contains itself. */
const DEEPEST_EXPRESSION = 8;

/** Every class of the shipped ontology and of those in a board's graph, by name. */
export function describeClasses(board: Graph, fields: readonly Field[] = []): ClassSchema[] {
  const graph = new Graph([
    listedTriples(readTurtle(ONTOLOGY + declareFields(fields), PREFIXES.kb, 'ontology')),
    listedTriples(itemClasses(board)),
    ...board.sources,
  ]);
  const properties = [...graph.column(DOMAIN)].filter(([property]) => isIri(property));
  return [...namedClasses(graph)]
    .map((term) => {
      const ancestors = ancestorsOf(graph, term);
      // Several domains all hold, as in an intersection.
      const applying = properties.filter(([, domains]) => domains.every((domain) => covers(graph, domain, ancestors)));
      return {
        ...identify(graph, term),
        superclasses: [...ancestors].filter((other) => other !== term && isIri(other)).map(shortName),
        properties: applying.map(([property]) => describeProperty(graph, property)),
      };
    })
    .sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** A theme can bring types that the ontology does not know. */
function itemClasses(board: Graph): Triple[] {
  const types = new Set([...board.column(kb('id')).keys()].map((item) => board.objects(item, RDF_TYPE)[0] as Term));
  return [...types].map((type) => [type, SUBCLASS, kb('WorkItem')]);
}

function namedClasses(graph: Graph): Set<Term> {
  const isClass = (type: Term): boolean => type === owl('Class') || type === rdfs('Class');
  const declared = [...graph.column(RDF_TYPE)].filter(([, types]) => types.some(isClass)).map(([term]) => term);
  const domains = [...graph.column(DOMAIN).values()].flat();
  const inExpressions = [UNION, INTERSECTION].flatMap((kind) =>
    [...graph.column(kind).keys()].flatMap((term) => members(graph, term, kind)),
  );
  return new Set([declared, [...graph.column(SUBCLASS)].flat(2), domains, inExpressions].flat().filter(isIri));
}

function ancestorsOf(graph: Graph, term: Term): Set<Term> {
  const ancestors = new Set([term]);
  for (const known of ancestors) {
    const parents = [
      graph.objects(known, SUBCLASS),
      graph.objects(known, owl('equivalentClass')),
      members(graph, known, INTERSECTION),
    ];
    for (const parent of parents.flat()) ancestors.add(parent);
  }
  return ancestors;
}

/** Whether whatever belongs to all of `classes` belongs to the class expression. */
function covers(graph: Graph, expression: Term, classes: ReadonlySet<Term>, depth = 0): boolean {
  if (classes.has(expression) || expression === owl('Thing') || expression === rdfs('Resource')) return true;
  if (depth > DEEPEST_EXPRESSION) return false;
  const holds = (part: Term): boolean => covers(graph, part, classes, depth + 1);
  const required = members(graph, expression, INTERSECTION);
  const alternatives = [...members(graph, expression, UNION), ...graph.objects(expression, owl('equivalentClass'))];
  return alternatives.some(holds) || (required.length > 0 && required.every(holds));
}

function describeProperty(graph: Graph, property: Term): PropertySchema {
  const write = (predicate: Term): string => writeAll(graph, graph.objects(property, predicate), 'and', 0);
  return { ...identify(graph, property), domain: write(DOMAIN), range: write(rdfs('range')) || null };
}

function writeAll(graph: Graph, expressions: readonly Term[], word: 'and' | 'or', depth: number): string {
  const written = expressions.map((expression) => {
    if (isIri(expression)) return shortName(expression);
    const kind = graph.objects(expression, UNION).length > 0 ? UNION : INTERSECTION;
    const parts = depth > DEEPEST_EXPRESSION ? [] : members(graph, expression, kind);
    if (parts.length === 0) return '[]';
    const inner = writeAll(graph, parts, kind === UNION ? 'or' : 'and', depth + 1);
    return expressions.length > 1 ? `(${inner})` : inner;
  });
  return written.join(` ${word} `);
}

function identify(graph: Graph, term: Term): Pick<ClassSchema, 'name' | 'iri' | 'description'> {
  const comment = graph.objects(term, rdfs('comment'))[0] ?? graph.objects(term, rdfs('label'))[0];
  return {
    name: shortName(term),
    iri: decodeTerm(term).value,
    description: comment ? decodeTerm(comment).value : null,
  };
}

/** The entries of the RDF list that `predicate` gives a class expression. */
function members(graph: Graph, expression: Term, predicate: Term): Term[] {
  const cells = new Set(graph.objects(expression, predicate));
  for (const cell of cells) for (const next of graph.objects(cell, `<${PREFIXES.rdf}rest>`)) cells.add(next);
  return [...cells].flatMap((cell) => graph.objects(cell, `<${PREFIXES.rdf}first>`));
}
