import { findFrontmatter } from '../text/frontmatter-span.ts';
import { readLines, splice } from '../text/lines.ts';
import type { FieldValue, WritableValue } from '../text/values.ts';
import { yamlValue } from '../text/yaml-encoder.ts';
import { isTurtleFrontmatter } from '../yaml/frontmatter.ts';
import { contentEnd, editField, lineEnd, lineStart, openFrontmatter, type Target } from './frontmatter.ts';

/** Sets a top-level key in place, whatever its case, or adds it at the end of the frontmatter. */
export function setField(text: string, key: string, value: WritableValue): string {
  const yaml = yamlValue(value);
  return editField(text, key, asRead(value), (target) => withValue(target, key, yaml));
}

export function removeField(text: string, key: string): string {
  return editField(text, key, undefined, ({ source, pairs }) => {
    const removals = pairs.map(({ key: keyNode, value }) => ({
      start: lineStart(source, keyNode.range[0]),
      end: lineEnd(source, contentEnd(source, value ?? keyNode)),
      insert: '',
    }));
    return splice(source, removals);
  });
}

/** Makes valid YAML of the lines that were read leniently. */
export function repairFrontmatter(text: string): string {
  const found = findFrontmatter(text);
  if (!found || isTurtleFrontmatter(text, found)) return text;
  const { span, tree } = openFrontmatter(text);
  const repaired = tree.source.split('\n');
  const lines = Array.from(readLines(text.slice(0, span.end), span.start), (line, index) => ({
    start: line.start,
    end: line.start + line.text.length,
    insert: repaired[index] ?? line.text,
  }));
  return splice(text, lines);
}

export function withValue({ source, map, pair }: Target, key: string, yaml: string): string {
  if (!pair) {
    const first = map?.items[0]?.key.range[0] ?? 0;
    return `${source}${' '.repeat(first - lineStart(source, first))}${yamlValue(key)}: ${yaml}\n`;
  }
  const afterColon = source.indexOf(':', pair.key.range[1]) + 1;
  const end = Math.max(afterColon, pair.value ? contentEnd(source, pair.value) : 0);
  const old = source.slice(afterColon, end);
  const gap = /^[ \t]+(?=[^\s#])/.exec(old)?.[0] ?? ' ';
  // A value that starts on a later line leaves the comment beside its key.
  const comment = /^(?:[ \t]+[|>][-+\d]*)?([ \t]+#[^\n]*)\n/.exec(old)?.[1];
  const rest = comment ? comment + source.slice(lineEnd(source, end) - 1) : source.slice(end);
  return source.slice(0, afterColon) + gap + yaml + rest;
}

function asRead(value: WritableValue): FieldValue {
  if (value === null || typeof value === 'string') return value;
  if (typeof value !== 'object') return yamlValue(value);
  if ('quoted' in value) return value.quoted;
  if ('date' in value) return value.date;
  if ('length' in value) return value.map(asRead);
  return Object.fromEntries(Object.entries(value.map).map(([key, child]) => [key, asRead(child)]));
}
