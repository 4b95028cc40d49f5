import { isMap, isScalar, isSeq, type ParsedNode, type YAMLSeq } from 'yaml';
import { YurtleError } from '../text/faults.ts';
import { yamlValue } from '../text/yaml-encoder.ts';
import { scalarText } from '../yaml/scalars.ts';
import { withValue } from './fields.ts';
import { contentEnd, editField, lineEnd, lineStart, type Target } from './frontmatter.ts';

/** Makes a key a list of these entries. The list keeps its style, and entries that stay keep their bytes and comments. */
export function setList(text: string, key: string, entries: readonly string[]): string {
  return editField(text, key, [...entries], (target) => {
    const { source, pair, reader, lineAt } = target;
    const list = pair?.value;
    const value = reader.resolve(list);
    if (list && (isMap(value) || (isSeq(value) && !value.items.every((item) => isScalar(reader.resolve(item)))))) {
      const message = `"${key}" holds a map or a nested list where a plain list belongs. Edit it by hand.`;
      throw new YurtleError(message, { line: lineAt(list.range[0]) });
    }
    if (!isSeq(list) || list.items.length === 0 || entries.length === 0)
      return withValue(target, key, yamlValue(entries));
    const texts = list.items.map((item) => reader.read(item, scalarText));
    if (texts.length === entries.length && texts.every((entry, index) => entry === entries[index])) return source;
    if (!list.flow) return withBlockList(target, list, entries);
    return hasEntryPerLine(source, list)
      ? withTallFlowList(target, list, entries)
      : withFlowList(target, list, entries);
  });
}

function withFlowList(target: Target, list: YAMLSeq.Parsed, entries: readonly string[]): string {
  const { source } = target;
  const items = list.items as ParsedNode[];
  const gaps = items.slice(1).map(({ range }, index) => source.slice(items[index]?.range[1], range[0]));
  const comma = gaps.find((gap) => /^ *, *$/.test(gap)) ?? ', ';
  const written = reuse(
    target,
    list,
    entries,
    ({ range }, index) => ({ text: source.slice(range[0], range[1]), gap: gaps[index] ?? comma }),
    (entry) => ({ text: yamlValue(entry), gap: comma }),
  );
  // The gap after an entry holds its comma, and any comment on it.
  const inner = written.map(({ text, gap }, index) =>
    index < written.length - 1 || gap.includes('#') ? text + gap : text,
  );
  return source.slice(0, items[0]?.range[0]) + inner.join('') + source.slice(items.at(-1)?.range[1]);
}

function withBlockList(target: Target, list: YAMLSeq.Parsed, entries: readonly string[]): string {
  const indent = target.source.slice(lineStart(target.source, list.range[0]), list.range[0]);
  return withLines(
    target,
    list,
    list.range[0],
    entries,
    (lines) => lines,
    (entry) => `${indent}- ${yamlValue(entry)}\n`,
  );
}

/** A list in brackets with one entry to a line. Every entry ends up with a comma, which YAML allows on the last. */
function withTallFlowList(target: Target, list: YAMLSeq.Parsed, entries: readonly string[]): string {
  const { source } = target;
  const first = (list.items[0] as ParsedNode).range[0];
  const indent = source.slice(lineStart(source, first), first);
  const withComma = (lines: string, end: number): string =>
    /^[ \t]*,/.test(lines.slice(end)) ? lines : `${lines.slice(0, end)},${lines.slice(end)}`;
  return withLines(target, list, first, entries, withComma, (entry) => `${indent}${yamlValue(entry)},\n`);
}

/** Rewrites a list whose entries own whole lines. Comment lines belong to the entry under them. */
function withLines(
  target: Target,
  list: YAMLSeq.Parsed,
  firstOffset: number,
  entries: readonly string[],
  keep: (lines: string, entryEnd: number) => string,
  create: (entry: string) => string,
): string {
  const { source } = target;
  const start = lineStart(source, firstOffset);
  let position = start;
  const linesOf = (item: ParsedNode): string => {
    const from = position;
    const end = contentEnd(source, item);
    position = lineEnd(source, end);
    return keep(source.slice(from, position), end - from);
  };
  const written = reuse(target, list, entries, linesOf, create);
  return source.slice(0, start) + written.join('') + source.slice(position);
}

/** The text for each entry: that of an old entry with the same value, else a new one. */
function reuse<Written>(
  { reader }: Target,
  list: YAMLSeq.Parsed,
  entries: readonly string[],
  textOf: (item: ParsedNode, index: number) => Written,
  create: (entry: string) => Written,
): Written[] {
  const old = new Map<unknown, Written[]>();
  for (const [index, item] of (list.items as ParsedNode[]).entries()) {
    const entry = reader.read(item, scalarText);
    const texts = old.get(entry) ?? [];
    texts.push(textOf(item, index));
    old.set(entry, texts);
  }
  return entries.map((entry) => old.get(entry)?.shift() ?? create(entry));
}

function hasEntryPerLine(source: string, list: YAMLSeq.Parsed): boolean {
  return (list.items as ParsedNode[]).every(
    ({ range: [start, end] }) =>
      source.slice(lineStart(source, start), start).trim() === '' && lineEnd(source, end) < list.range[1],
  );
}
