import { PREFIXES } from '@yurtle-kanban/yurtle/text';

/** A file's IRI is this and its path from the project's root, and so is the same in every clone. */
export const FILE_NAMESPACE: string = `${PREFIXES.kb}file/`;

/** The predicate of a field that a board declares is this and its name. */
export const FIELD_NAMESPACE: string = `${PREFIXES.kb}field/`;

/** What another board names is moved below this and that board's name. */
export const SOURCE_NAMESPACE: string = `${PREFIXES.kb}source/`;

/**
 * Oxigraph renames blank nodes on every load, so a store filled in steps could not join them. They are therefore held
 * as IRIs, and turned back in answers. The scheme sorts before the usual ones, as blank nodes must.
 */
export const BLANK_NAMESPACE = 'a-blank:';

/** Known to every query. A query's own declaration wins. */
export const QUERY_PREFIXES: Readonly<Record<string, string>> = {
  ...PREFIXES,
  csvw: 'http://www.w3.org/ns/csvw#',
  dc: 'http://purl.org/dc/elements/1.1/',
  dcam: 'http://purl.org/dc/dcam/',
  dcat: 'http://www.w3.org/ns/dcat#',
  dcmitype: 'http://purl.org/dc/dcmitype/',
  dcterms: 'http://purl.org/dc/terms/',
  doap: 'http://usefulinc.com/ns/doap#',
  field: FIELD_NAMESPACE,
  foaf: 'http://xmlns.com/foaf/0.1/',
  geo: 'http://www.opengis.net/ont/geosparql#',
  odrl: 'http://www.w3.org/ns/odrl/2/',
  org: 'http://www.w3.org/ns/org#',
  prof: 'http://www.w3.org/ns/dx/prof/',
  prov: 'http://www.w3.org/ns/prov#',
  qb: 'http://purl.org/linked-data/cube#',
  schema: 'https://schema.org/',
  sh: 'http://www.w3.org/ns/shacl#',
  skos: 'http://www.w3.org/2004/02/skos/core#',
  sosa: 'http://www.w3.org/ns/sosa/',
  ssn: 'http://www.w3.org/ns/ssn/',
  time: 'http://www.w3.org/2006/time#',
  vann: 'http://purl.org/vocab/vann/',
  void: 'http://rdfs.org/ns/void#',
};

const PREFIX_OF_NAMESPACE = new Map(Object.entries(QUERY_PREFIXES).map(([prefix, namespace]) => [namespace, prefix]));

/** `kb:done` for its IRI, if a known prefix gives a name that Turtle and SPARQL accept. */
export function prefixedName(iri: string): string | undefined {
  const split = Math.max(iri.lastIndexOf('/'), iri.lastIndexOf('#')) + 1;
  const prefix = PREFIX_OF_NAMESPACE.get(iri.slice(0, split));
  const local = iri.slice(split);
  return prefix && /^\w[\w.-]*$/.test(local) && !local.endsWith('.') ? `${prefix}:${local}` : undefined;
}

/** The IRI that a person means by `kb:done`, `<https://…>`, `https://…` or `urn:…`. */
export function expandName(name: string): string | undefined {
  if (/^<\S+>$/.test(name)) return name.includes(':') ? name.slice(1, -1) : FILE_NAMESPACE + name.slice(1, -1);
  if (/^(?:https?:\/\/|urn:)\S+$/.test(name)) return name;
  const [, prefix = '', local] = /^([a-z]+):(\S+)$/.exec(name) ?? [];
  return Object.hasOwn(QUERY_PREFIXES, prefix) ? `${QUERY_PREFIXES[prefix]}${local}` : undefined;
}
