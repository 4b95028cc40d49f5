import type { Quad } from '@rdfjs/types';
import { contentOf, isTurtleBlock, readBlocks } from '../rdf/blocks.ts';
import { TurtleReader } from '../rdf/turtle-reader.ts';
import { YurtleError } from '../text/faults.ts';
import { missingLineEnd, splice } from '../text/lines.ts';
import { type Outline, outline } from '../text/outline.ts';
import { iriPath, isLocalName, localName, PREFIXES, turtleIri, turtleString } from '../text/turtle-encoder.ts';

interface Property {
  /** A full IRI. */
  predicate: string;
  /** A string, or a full IRI. */
  object: string | { iri: string };
}

export interface NewTriple extends Property {
  /** Picks the subject: the block's one with this local name, else its first, else `<#about>`. */
  about: string;
  /** Never fall back on the first subject. */
  exact?: boolean;
}

/**
 * Appends one line to the first hand-written Turtle block, or starts such a block. Each of `more` adds a line about the
 * same subject. A stated triple is not repeated.
 */
export function addTriple(text: string, triple: NewTriple, more: readonly Property[] = []): string {
  const parts = outline(text);
  const history = new Set(parts.history);
  const block = parts.blocks.find(
    (fence) => !history.has(fence) && fence.start < parts.main.end && isTurtleBlock(contentOf(text, fence), fence.info),
  );
  const reader = new TurtleReader({ base: '' });
  const { quads, findings } = readBlocks(text, { ...parts, blocks: block ? [block] : [] }, reader);
  if (findings[0]) {
    throw new YurtleError(
      'A triple cannot be added to a Turtle block that is not valid. Correct it first.',
      findings[0],
    );
  }
  const subject = pickSubject(quads, triple);
  const wanted = new Map([triple, ...more].map((property) => [keyOf(property), property]));
  for (const { subject: about, predicate, object } of quads) {
    if (about.value !== subject) continue;
    const stated = object.termType === 'Literal' ? object.value : { iri: object.value };
    wanted.delete(keyOf({ predicate: predicate.value, object: stated }));
  }
  if (wanted.size === 0) return text;

  const { declarations, statements } = writeTriples(subject, [...wanted.values()], reader.declared);
  if (!block) return withNewBlock(text, parts, `${declarations}${declarations && '\n'}${statements}`);
  const { start, end } = block.content;
  return splice(text, [
    { start, end: start, insert: declarations },
    { start: end, end, insert: statements },
  ]);
}

function pickSubject(quads: Quad[], { about, exact }: NewTriple): string {
  const name = iriPath(about);
  // The parser hands over inner nodes first, but named subjects in written order.
  const subjects = quads.filter(({ subject }) => subject.termType === 'NamedNode').map(({ subject }) => subject.value);
  const isNamed = (iri: string): boolean => localName(iri).toUpperCase() === name.toUpperCase();
  return subjects.find(isNamed) ?? (exact ? undefined : subjects[0]) ?? `#${name}`;
}

function keyOf({ predicate, object }: Property): string {
  return JSON.stringify([predicate, object]);
}

function writeTriples(
  subject: string,
  properties: readonly Property[],
  declared: ReadonlyMap<string, string>,
): { declarations: string; statements: string } {
  const missing = new Set<string>();
  const namespaces = [...declared, ...Object.entries(PREFIXES).filter(([prefix]) => !declared.has(prefix))];
  const name = (iri: string): string => {
    const match = namespaces.find(
      ([, namespace]) => iri.startsWith(namespace) && isLocalName(iri.slice(namespace.length)),
    );
    if (!match) return turtleIri(iri);
    const [prefix, namespace] = match;
    if (!declared.has(prefix)) missing.add(`@prefix ${prefix}: <${namespace}> .\n`);
    return `${prefix}:${iri.slice(namespace.length)}`;
  };
  const lines = properties.map(({ predicate, object }) => {
    const verb = predicate === `${PREFIXES.rdf}type` ? 'a' : name(predicate);
    return `${name(subject)} ${verb} ${typeof object === 'string' ? turtleString(object) : name(object.iri)} .\n`;
  });
  return { declarations: [...missing].sort().join(''), statements: lines.join('') };
}

/** The block goes under the H1 if the body starts with one, else under the frontmatter. */
function withNewBlock(text: string, { main, title }: Outline, content: string): string {
  const start = title && text.slice(main.start, title.start).trim() === '' ? title.end : main.start;
  const before = start === 0 ? '' : `${missingLineEnd(text, start)}\n`;
  const after = /[^\r\n]/.test(text.charAt(start)) ? '\n' : '';
  return splice(text, [{ start, end: start, insert: `${before}\`\`\`turtle\n${content}\`\`\`\n${after}` }]);
}
