import type { Quad } from '@rdfjs/types';
import { blockQuads, frontmatterQuads, type QuadOptions, summarize } from './rdf/statements.ts';
import type { Fault } from './text/faults.ts';
import { findOpenFences } from './text/open-fences.ts';
import { outline } from './text/outline.ts';
import type { FieldValue, HistoryEntry } from './text/values.ts';
import { type Field, isTurtleFrontmatter, readFrontmatter } from './yaml/frontmatter.ts';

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
  const turtle = span?.closed && isTurtleFrontmatter(text, span) ? span : undefined;
  const yaml = span && !turtle ? readFrontmatter(text, span) : undefined;
  const fields = yaml?.fields ?? new Map<string, Field>();
  const source = { text, file, parts, fields, turtle };
  const summary = summarize(source);
  const findings = (yaml?.findings ?? []).concat(summary.findings, findOpenFences(text, parts.fences));
  return {
    dialect: turtle ? 'turtle' : span ? 'yaml' : 'none',
    fields: record(fields, (field) => field.text),
    values: record(fields, (field) => field.value),
    lineOf: (key) => fields.get(key.toLowerCase())?.line,
    faults: findings.map((finding) => ({ file, ...finding })),
    history: summary.history,
    get tripleCount(): number {
      return summary.countTriples();
    },
    frontmatterQuads: (options) => frontmatterQuads(source, options),
    blockQuads: (options) => blockQuads(source, options),
    quads: (options) => frontmatterQuads(source, options).concat(blockQuads(source, options)),
  };
}

/** Without a prototype, so that keys such as `constructor` are data like any other. */
function record<Value>(fields: Map<string, Field>, pick: (field: Field) => Value): Record<string, Value> {
  const result: Record<string, Value> = Object.create(null);
  for (const [name, field] of fields) result[name] = pick(field);
  return result;
}
