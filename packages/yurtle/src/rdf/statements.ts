import type { Quad, Term } from '@rdfjs/types';
import { type Finding, warning, YurtleError } from '../text/faults.ts';
import type { FrontmatterSpan } from '../text/frontmatter-span.ts';
import { toLf } from '../text/lines.ts';
import type { Outline } from '../text/outline.ts';
import { iriPath } from '../text/turtle-encoder.ts';
import type { HistoryEntry } from '../text/values.ts';
import type { Field } from '../yaml/frontmatter.ts';
import { contentOf, readBlocks } from './blocks.ts';
import { fieldQuads } from './field-quads.ts';
import { factory } from './n3.ts';
import { countHistoryTriples, readStandardHistory } from './standard-history.ts';
import { TurtleReader } from './turtle-reader.ts';

export interface QuadOptions {
  /** What relative IRIs resolve against. The default is the file's path under `file:///`. */
  base?: string;
  /** The IRI that `<>` means. The default is the base. */
  self?: string;
}

export interface Source {
  text: string;
  file: string;
  parts: Outline;
  fields: Map<string, Field>;
  /** The frontmatter, if it is Turtle. */
  turtle: FrontmatterSpan | undefined;
}

/** What the Turtle of a document says about the document itself. */
export interface Summary {
  history: HistoryEntry[];
  findings: Finding[];
  /** With the triples of the fields. */
  countTriples(): number;
}

export function summarize(source: Source): Summary {
  const history = onlyHistory(source);
  if (history) {
    const countTriples = (): number => countDistinct(frontmatterQuads(source)) + countHistoryTriples(history);
    return { history, findings: [], countTriples };
  }
  const reader = readerFor(source, {});
  const head = readTurtleFrontmatter(source, reader);
  const blocks = readBlocks(source.text, source.parts, reader);
  return {
    history: blocks.history,
    findings: head.findings.concat(blocks.findings),
    countTriples: () => countDistinct(frontmatterQuads(source).concat(blocks.quads)),
  };
}

export function frontmatterQuads(source: Source, options: QuadOptions = {}): Quad[] {
  if (source.turtle) return readTurtleFrontmatter(source, readerFor(source, options)).quads;
  const id = source.fields.get('id')?.text;
  const subject = factory.namedNode(`urn:${typeof id === 'string' ? iriPath(id) : 'unknown'}`);
  let reader: TurtleReader | undefined;
  return fieldQuads(subject, source.fields.values(), () => {
    reader ??= readerFor(source, options, 'fields');
    return reader.blankNode();
  });
}

export function blockQuads(source: Source, options: QuadOptions = {}): Quad[] {
  if (source.parts.blocks.length === 0) return [];
  const reader = readerFor(source, options);
  // The blocks inherit its prefixes.
  readTurtleFrontmatter(source, reader);
  return readBlocks(source.text, source.parts, reader).quads;
}

/** The history of a document that has no other Turtle. */
function onlyHistory({ text, turtle, parts: { blocks, history } }: Source): HistoryEntry[] | undefined {
  if (turtle || blocks.length > 1 || blocks.length !== history.length) return undefined;
  return history[0] ? readStandardHistory(contentOf(text, history[0])) : [];
}

function readerFor({ file }: Source, { base, self }: QuadOptions, part = ''): TurtleReader {
  return new TurtleReader({
    base: base ?? `file:///${iriPath(file).replace(/^\//, '')}`,
    self,
    seed: `${file} ${part}`,
  });
}

function readTurtleFrontmatter({ text, turtle }: Source, reader: TurtleReader): { quads: Quad[]; findings: Finding[] } {
  if (!turtle) return { quads: [], findings: [] };
  try {
    return { quads: reader.whole(() => reader.read(toLf(text.slice(turtle.start, turtle.end)))), findings: [] };
  } catch (error) {
    if (!(error instanceof YurtleError)) throw error;
    return { quads: [], findings: [warning('bad_block', turtle.line + (error.line ?? 1), error.message)] };
  }
}

function countDistinct(quads: Quad[]): number {
  return new Set(quads.map(termKey)).size;
}

function termKey(term: Term): string {
  if (term.termType === 'Quad') return `${termKey(term.subject)} ${term.predicate.value} ${termKey(term.object)}`;
  return term.termType === 'Literal' ? `"${term.value}"${term.language || term.datatype.value}` : term.value;
}
