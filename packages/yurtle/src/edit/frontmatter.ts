import { isDeepStrictEqual } from 'node:util';
import type { Pair, ParsedNode } from 'yaml';
import { YurtleError } from '../text/faults.ts';
import { type FrontmatterSpan, findFrontmatter } from '../text/frontmatter-span.ts';
import { readLines, splice, usualLineEnd } from '../text/lines.ts';
import type { FieldValue } from '../text/values.ts';
import {
  type FrontmatterTree,
  isTurtleFrontmatter,
  overrides,
  parseFrontmatter,
  readFrontmatter,
} from '../yaml/frontmatter.ts';

type YamlPair = Pair<ParsedNode, ParsedNode | null>;

/** The frontmatter as valid LF YAML, and the pairs that set one key. */
export interface Target extends FrontmatterTree {
  pairs: YamlPair[];
  /** The pair that counts. */
  pair: YamlPair | undefined;
}

/**
 * Rewrites the YAML for one key, then reads the result back. Unless that key is now as expected and all the others are
 * as they were, the edit is refused.
 */
export function editField(
  written: string,
  key: string,
  expected: FieldValue | undefined,
  rewrite: (target: Target) => string,
): string {
  const text = findFrontmatter(written) ? written : splice(written, [{ start: 0, end: 0, insert: '---\n---\n' }]);
  const { span, tree } = openFrontmatter(text);
  const name = key.toLowerCase();
  const pairs = tree.map?.items.filter((pair) => keyOf(pair).toLowerCase() === name) ?? [];
  const pair = pairs.reduce(
    (counted, next) => (counted && !overrides(keyOf(next), keyOf(counted)) ? counted : next),
    pairs[0],
  );
  const source = rewrite({ ...tree, pairs, pair });
  if (source === tree.source) return written;

  const result = writeBack(text, span, tree.source, source);
  const wanted = fieldsOf(text);
  if (expected === undefined) wanted?.delete(name);
  else wanted?.set(name, expected);
  if (isDeepStrictEqual(fieldsOf(result), wanted)) return result;
  throw new YurtleError(
    `"${key}" cannot be changed without harm to the frontmatter, because of its anchors, layout or size. Edit it by hand.`,
    { line: pair ? tree.lineAt(pair.key.range[0]) : span.line },
  );
}

export function openFrontmatter(text: string): { span: FrontmatterSpan; tree: FrontmatterTree } {
  const span = findFrontmatter(text);
  if (!span || isTurtleFrontmatter(text, span)) {
    throw new YurtleError('The document has no YAML frontmatter, so it has no fields to edit.', { line: 1 });
  }
  const tree = parseFrontmatter(text, span);
  const error = tree.findings.find(({ severity }) => severity === 'error');
  if (error) throw new YurtleError(error.message, { line: error.line });
  return { span, tree };
}

export function keyOf({ key }: YamlPair): string {
  return key && 'source' in key ? String(key.source).trim() : '';
}

export function lineStart(source: string, offset: number): number {
  return offset === 0 ? 0 : source.lastIndexOf('\n', offset - 1) + 1;
}

/** Past the end of the line that holds the character before `offset`. */
export function lineEnd(source: string, offset: number): number {
  return source.indexOf('\n', offset - 1) + 1 || source.length;
}

/** Where a node's own text ends. The range of a block collection may take in the comments under it. */
export function contentEnd(source: string, node: ParsedNode): number {
  const last = 'items' in node && !node.flow ? node.items.at(-1) : undefined;
  if (last) return contentEnd(source, 'key' in last ? (last.value ?? last.key) : last);
  let end = node.range[1];
  while (end > 0 && /[ \t\n]/.test(source.charAt(end - 1))) end--;
  return end;
}

function fieldsOf(text: string): Map<string, FieldValue> | undefined {
  const span = findFrontmatter(text);
  const read = span && readFrontmatter(text, span);
  if (!read || read.findings.some(({ severity }) => severity === 'error')) return undefined;
  return new Map([...read.fields].map(([name, field]) => [name, field.text]));
}

/** Puts new YAML in place of the old. A line that stays gets back its own bytes: its line end, and any slip in it. */
function writeBack(text: string, span: FrontmatterSpan, before: string, after: string): string {
  const written = text.slice(span.start, span.end);
  const raw = Array.from(readLines(written), ({ start, end }) => written.slice(start, end));
  const oldLines = before.split('\n').slice(0, -1);
  const newLines = after.split('\n').slice(0, -1);
  const shorter = Math.min(oldLines.length, newLines.length);
  let head = 0;
  while (head < shorter && oldLines[head] === newLines[head]) head++;
  let tail = 0;
  while (head + tail < shorter && oldLines.at(-1 - tail) === newLines.at(-1 - tail)) tail++;

  const kept = new Map(oldLines.slice(head, oldLines.length - tail).map((line, index) => [line, raw[head + index]]));
  const isInPlace = oldLines.length === newLines.length;
  const usual = usualLineEnd(text);
  const endAt = (index: number): string => (isInPlace && /\r\n$|[\r\n]$/.exec(raw[head + index] ?? '')?.[0]) || usual;
  const middle = newLines
    .slice(head, newLines.length - tail)
    .map((line, index) => kept.get(line) ?? line + endAt(index));
  const lines = [raw.slice(0, head), middle, raw.slice(raw.length - tail)].flat();
  return text.slice(0, span.start) + lines.join('') + text.slice(span.end);
}
