import type { Quad, Term } from '@rdfjs/types';
import { readBlocks } from './rdf/blocks.ts';
import { fieldQuads } from './rdf/field-quads.ts';
import { factory } from './rdf/n3.ts';
import { TurtleReader } from './rdf/turtle-reader.ts';
import { type Fault, type Finding, warning, YurtleError } from './text/faults.ts';
import type { FrontmatterSpan } from './text/frontmatter-span.ts';
import { toLf } from './text/lines.ts';
import { findOpenFences } from './text/open-fences.ts';
import { outline } from './text/outline.ts';
import { iriPath } from './text/turtle-encoder.ts';
import type { FieldValue, HistoryEntry } from './text/values.ts';
import { type Field, isTurtleFrontmatter, readFrontmatter } from './yaml/frontmatter.ts';

export interface QuadOptions {
  /** What relative IRIs resolve against. The default is the file's path under `file:///`. */
  base?: string;
  /** The IRI that `<>` means. The default is the base. */
  self?: string;
}

export interface YurtleDocument {
  dialect: 'yaml' | 'turtle' | 'none';
  /** The YAML frontmatter by lower-case key, with scalars as they were typed. */
  fields: Record<string, FieldValue>;
  /** The same, with booleans and numbers. */
  values: Record<string, unknown>;
  lineOf(key: string): number | undefined;
  faults: Fault[];
  history: HistoryEntry[];
  /** The number of distinct triples in `quads()`. */
  readonly tripleCount: number;
  /** YAML keys describe `<urn:ID>`; Turtle frontmatter is taken as written. */
  frontmatterQuads(options?: QuadOptions): Quad[];
  blockQuads(options?: QuadOptions): Quad[];
  quads(options?: QuadOptions): Quad[];
}

/** Reads a document. Nothing in the text makes it throw: whatever cannot be read is in `faults`. */
export function parseDocument(text: string, file: string): YurtleDocument {
  const parts = outline(text);
  const span = parts.frontmatter;
  const turtleSpan = span?.closed && isTurtleFrontmatter(text, span) ? span : undefined;
  const yaml = span && !turtleSpan ? readFrontmatter(text, span) : undefined;
  const fields = yaml?.fields ?? new Map<string, Field>();

  const fileIri = `file:///${iriPath(file).replace(/^\//, '')}`;
  const readerFor = (options: QuadOptions, seed = file): TurtleReader =>
    new TurtleReader({ base: options.base ?? fileIri, self: options.self, seed });
  const readTurtle = (options: QuadOptions) => {
    const reader = readerFor(options);
    return { head: readTurtleFrontmatter(text, turtleSpan, reader), blocks: readBlocks(text, parts, reader) };
  };
  const own = readTurtle({});
  const hasOptions = ({ base, self }: QuadOptions): boolean => base !== undefined || self !== undefined;
  const frontmatterQuads = (options: QuadOptions = {}): Quad[] =>
    turtleSpan
      ? readTurtleFrontmatter(text, turtleSpan, readerFor(options)).quads
      : fieldQuads(subjectOf(fields), fields.values(), readerFor(options, `${file} fields`));
  const blockQuads = (options: QuadOptions = {}): Quad[] =>
    (hasOptions(options) ? readTurtle(options) : own).blocks.quads;
  const quads = (options?: QuadOptions): Quad[] => frontmatterQuads(options).concat(blockQuads(options));

  const findings = [yaml?.findings ?? [], own.head.findings, own.blocks.findings, findOpenFences(text, parts.fences)];
  return {
    dialect: turtleSpan ? 'turtle' : span ? 'yaml' : 'none',
    fields: record(fields, (field) => field.text),
    values: record(fields, (field) => field.value),
    lineOf: (key) => fields.get(key.toLowerCase())?.line,
    faults: findings.flat().map((finding) => ({ file, ...finding })),
    history: own.blocks.history,
    get tripleCount(): number {
      return new Set(quads().map(termKey)).size;
    },
    frontmatterQuads,
    blockQuads,
    quads,
  };
}

function readTurtleFrontmatter(
  text: string,
  span: FrontmatterSpan | undefined,
  reader: TurtleReader,
): { quads: Quad[]; findings: Finding[] } {
  if (!span) return { quads: [], findings: [] };
  try {
    return { quads: reader.read(toLf(text.slice(span.start, span.end))), findings: [] };
  } catch (error) {
    if (!(error instanceof YurtleError)) throw error;
    return { quads: [], findings: [warning('bad_block', span.line + (error.line ?? 1), error.message)] };
  }
}

function subjectOf(fields: Map<string, Field>): Quad['subject'] {
  const id = fields.get('id')?.text;
  return factory.namedNode(`urn:${typeof id === 'string' ? iriPath(id) : 'unknown'}`);
}

/** Without a prototype, so that keys such as `constructor` are data like any other. */
function record<Value>(fields: Map<string, Field>, pick: (field: Field) => Value): Record<string, Value> {
  const result: Record<string, Value> = Object.create(null);
  for (const [name, field] of fields) result[name] = pick(field);
  return result;
}

function termKey(term: Term): string {
  if (term.termType === 'Quad') return `${termKey(term.subject)} ${term.predicate.value} ${termKey(term.object)}`;
  return term.termType === 'Literal' ? `"${term.value}"${term.language || term.datatype.value}` : term.value;
}
