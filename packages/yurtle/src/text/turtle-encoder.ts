import { YurtleError } from './faults.ts';

export const PREFIXES = {
  kb: 'https://yurtle.dev/kanban/',
  item: 'https://yurtle.dev/kanban/item/',
  yurtle: 'https://yurtle.dev/schema/',
  pm: 'https://yurtle.dev/pm/',
  being: 'https://yurtle.dev/being/',
  voyage: 'https://yurtle.dev/voyage/',
  knowledge: 'https://yurtle.dev/knowledge/',
  hyp: 'https://nusy.dev/hypothesis/',
  paper: 'https://nusy.dev/paper/',
  expr: 'https://nusy.dev/experiment/',
  measure: 'https://nusy.dev/measure/',
  idea: 'https://nusy.dev/idea/',
  lit: 'https://nusy.dev/literature/',
  rdf: 'http://www.w3.org/1999/02/22-rdf-syntax-ns#',
  rdfs: 'http://www.w3.org/2000/01/rdf-schema#',
  owl: 'http://www.w3.org/2002/07/owl#',
  xsd: 'http://www.w3.org/2001/XMLSchema#',
} as const;

const NOT_IN_IRI = /[\p{Cc}\p{Cs}\s<>"{}|^`\\]/gu;

/** A string literal on one line. JSON's escapes are all valid in Turtle. */
export function turtleString(text: string): string {
  return JSON.stringify(text.toWellFormed());
}

/** An IRI in angle brackets. */
export function turtleIri(iri: string): string {
  if (isIri(iri)) return `<${iri}>`;
  throw new YurtleError(
    `${JSON.stringify(iri)} is not an IRI: it may hold no space, control character or any of <>"{}|^\`\\. Percent-encode them.`,
  );
}

export function isIri(text: string): boolean {
  // A colon before the first slash ends a scheme.
  return text.search(NOT_IN_IRI) < 0 && (/^[a-z][a-z\d+.-]*:/i.test(text) || !/^[^/#?]*:/.test(text));
}

/** Percent-encodes free text for use in the path of an IRI. Slashes and letters of any script stay. */
export function iriPath(text: string): string {
  return text.toWellFormed().replace(/[^\p{L}\p{N}\p{M}_./~-]/gu, encodeURIComponent);
}

/** Undoes `iriPath`. Unlike decodeURIComponent, this accepts a stray percent sign. */
export function percentDecoded(text: string): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (run) => Buffer.from(run.replaceAll('%', ''), 'hex').toString());
}

export function isLocalName(text: string): boolean {
  return /^\w[\w.-]*$/.test(text) && !text.endsWith('.');
}

/** The last part of an IRI. */
export function localName(iri: string): string {
  return iri.split(/[#/:]/).at(-1) ?? '';
}
