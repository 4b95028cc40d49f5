// Edits to a settings file that replace only their own bytes, in block style and in flow style alike.
import {
  isCollection,
  isMap,
  isNode,
  isPair,
  isScalar,
  isSeq,
  type Pair,
  parseDocument,
  type YAMLMap,
  type YAMLSeq,
} from 'yaml';
import { foldKey } from '../load/setting.ts';

/** Keys in any case, and places in lists. */
export type YamlPath = readonly (string | number)[];

/** Values are YAML on one line. A list of them is written a line each, where the style allows. */
type Written = string | readonly string[];

/** Undefined if the path leads nowhere. */
export function nodeAt(text: string, path: YamlPath): unknown {
  // Offsets stay the same, and the parser knows no line that ends in CR alone.
  const top: unknown = parseDocument(text.replace(/\r(?!\n)/g, '\n')).contents;
  return path.reduce((node, key) => {
    if (typeof key === 'number') return isSeq(node) ? node.items[key] : undefined;
    return isMap(node) ? pairOf(node, key)?.value : undefined;
  }, top);
}

/** Sets a key of the map at `path`, which may be empty. */
export function setKey(text: string, path: YamlPath, key: string, value: Written): string {
  const map = nodeAt(text, path);
  if (!isMap(map)) return startMap(text, path, key, value);
  const pair = pairOf(map, key);
  if (pair) return replaceValue(text, map, pair, value);
  if (map.flow) return insertInFlow(text, map, map.items.length, `${key}: ${oneLine(value)}`);
  return addLines(text, endOf(text, map), columnAt(text, startOf(map.items[0])), blockLines(key, value));
}

export function replaceNode(text: string, path: YamlPath, value: string): string {
  const node = nodeAt(text, path);
  return splice(text, startOf(node), endOf(text, node), value);
}

export function insertEntry(text: string, path: YamlPath, index: number, value: string): string {
  const list = nodeAt(text, path) as YAMLSeq;
  if (list.flow) return insertInFlow(text, list, index, value);
  const indent = columnAt(text, startOf(list));
  if (index > 0) return addLines(text, endOf(text, list.items[index - 1]), indent, [`- ${value}`]);
  return splice(text, startOf(list), startOf(list), `- ${value}${lineEndOf(text)}${' '.repeat(indent)}`);
}

/** A comment on the entry's own lines goes with it. */
export function removeEntry(text: string, path: YamlPath, key: string | number): string {
  const holder = nodeAt(text, path);
  if (!isCollection(holder)) return text;
  const items: unknown[] = holder.items;
  const index = typeof key === 'number' ? key : items.indexOf(isMap(holder) ? pairOf(holder, key) : undefined);
  if (items[index] === undefined) return text;
  const [start, end] = [startOf(items[index]), endOf(text, items[index])];
  if (holder.flow) {
    const comma = /^\s*,[ \t]*/.exec(text.slice(end))?.[0];
    if (comma) return splice(text, start, end + comma.length, '');
    return splice(text, start - (/,[ \t]*$/.exec(text.slice(0, start))?.[0].length ?? 0), end, '');
  }
  const first = isSeq(holder) ? text.lastIndexOf('-', start - 1) : start;
  const lineStart = first - columnAt(text, first);
  // The first key of a map in a list shares its line with the dash.
  if (text.slice(lineStart, first).trim() !== '') return splice(text, first, startOf(items[index + 1]), '');
  return splice(text, lineStart, nextLine(text, end), '');
}

export function lineEndOf(text: string): string {
  return /\r\n?/.exec(text)?.[0] ?? '\n';
}

function replaceValue(text: string, map: YAMLMap, pair: Pair, value: Written): string {
  const [start, end] = [afterColon(text, pair), endOf(text, pair)];
  if (map.flow || typeof value === 'string') {
    const gap = /^[ \t]+(?=\S)/.exec(text.slice(start, end))?.[0] ?? ' ';
    return splice(text, start, end, gap + oneLine(value));
  }
  const entries = value.map((entry) => `- ${entry}`);
  return addLines(splice(text, start, end, ''), start, columnAt(text, startOf(pair)) + 2, entries);
}

function startMap(text: string, path: YamlPath, key: string, value: Written): string {
  const parent = nodeAt(text, path.slice(0, -1));
  const pair = isMap(parent) && pairOf(parent, String(path.at(-1)));
  if (!pair) return addLines(text, text.length, 0, blockLines(key, value));
  const [start, end] = [startOf(pair.value), endOf(text, pair.value)];
  if (parent.flow || start < end) return splice(text, start, Math.max(start, end), `{${key}: ${oneLine(value)}}`);
  return addLines(text, endOf(text, pair.key), columnAt(text, startOf(pair)) + 2, blockLines(key, value));
}

function insertInFlow(text: string, holder: YAMLMap | YAMLSeq, index: number, entry: string): string {
  const before: unknown = holder.items[index - 1];
  if (before) return splice(text, endOf(text, before), endOf(text, before), `, ${entry}`);
  return splice(text, startOf(holder) + 1, startOf(holder) + 1, holder.items.length > 0 ? `${entry}, ` : entry);
}

/** Below the line that `offset` is in. */
function addLines(text: string, offset: number, indent: number, lines: readonly string[]): string {
  const at = nextLine(text, offset);
  const lead = at > 0 && !/[\r\n]/.test(text.charAt(at - 1)) ? lineEndOf(text) : '';
  return splice(text, at, at, lead + lines.map((line) => ' '.repeat(indent) + line + lineEndOf(text)).join(''));
}

function blockLines(key: string, value: Written): string[] {
  return typeof value === 'string' ? [`${key}: ${value}`] : [`${key}:`, ...value.map((entry) => `  - ${entry}`)];
}

function oneLine(value: Written): string {
  return typeof value === 'string' ? value : `[${value.join(', ')}]`;
}

export function pairOf(map: YAMLMap, key: string): Pair | undefined {
  return map.items.find((pair) => foldKey(String(pair.key)) === foldKey(key));
}

function startOf(node: unknown): number {
  if (isPair(node)) return startOf(node.key);
  return (isNode(node) && node.range?.[0]) || 0;
}

/** Where its last value ends, before any comment or line end. */
function endOf(text: string, node: unknown): number {
  if (isPair(node)) {
    const isEmpty = !node.value || (isScalar(node.value) && node.value.range?.[0] === node.value.range?.[1]);
    return isEmpty ? afterColon(text, node) : endOf(text, node.value);
  }
  if (isCollection(node) && !node.flow) return endOf(text, node.items.at(-1));
  return text.slice(0, (isNode(node) && node.range?.[1]) || 0).trimEnd().length;
}

function afterColon(text: string, { key }: Pair): number {
  const end = endOf(text, key);
  return end + (/^[ \t]*:/.exec(text.slice(end))?.[0].length ?? 0);
}

function columnAt(text: string, offset: number): number {
  return offset - Math.max(text.lastIndexOf('\n', offset), text.lastIndexOf('\r', offset)) - 1;
}

function nextLine(text: string, offset: number): number {
  return offset + (/^[^\r\n]*(?:\r\n?|\n)?/.exec(text.slice(offset))?.[0].length ?? 0);
}

function splice(text: string, start: number, end: number, insert: string): string {
  return text.slice(0, start) + insert + text.slice(end);
}
