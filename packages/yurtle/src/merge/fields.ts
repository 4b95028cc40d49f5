import { contentEnd, keyOf, lineEnd, lineStart } from '../edit/frontmatter.ts';
import { setList } from '../edit/lists.ts';
import { findFrontmatter } from '../text/frontmatter-span.ts';
import type { FieldValue } from '../text/values.ts';
import { parseFrontmatter, readFrontmatter } from '../yaml/frontmatter.ts';
import { mergeLines } from './lines.ts';
import {
  changedSide,
  clean,
  conflict,
  joinMerged,
  type Merged,
  mapSides,
  type Part,
  pickSides,
  type Settled,
  type Sides,
} from './sides.ts';
import { uniteInOrder } from './unite.ts';

/** One top-level key with its lines. */
interface Entry {
  /** The comment and blank lines above it. */
  above: string;
  lines: string;
  /** What follows the value on a one-line entry: a comment, and the line end. */
  tail: string;
  value: FieldValue | undefined;
}

const ABSENT: Entry = { above: '', lines: '', tail: '', value: undefined };
// No key can be called this, as keys are lower-cased.
const LAST_LINES = 'END';
// The blank lines under a `|+` or `>+` block are part of its value.
const KEEPS_BLANK_LINES = / [|>]\d?\+/;

/** Merges LF YAML key by key, or else by lines. Two readable sides never merge cleanly into an unreadable one. */
export function mergeFrontmatter(sides: Sides<string>, markerSize: number, settled?: Settled): Merged {
  const side = changedSide(sides);
  if (side && !settled) return clean(sides[side]);
  const part = { name: 'frontmatter', markerSize };
  const merged = mergeFields(sides, markerSize, settled) ?? mergeLines(sides, part);
  const isBroken = merged.conflicts.length === 0 && !isReadable(merged.text);
  return isBroken && isReadable(sides.ours) && isReadable(sides.theirs)
    ? conflict(sides.ours, sides.theirs, part)
    : merged;
}

/** Gives undefined if a side cannot be taken apart into keys. */
function mergeFields(sides: Sides<string>, markerSize: number, settled: Settled | undefined): Merged | undefined {
  const { base, ours, theirs } = mapSides(sides, splitEntries);
  if (!base || !ours || !theirs) return undefined;
  const entries = { base, ours, theirs };
  const kept = uniteInOrder(mapSides(entries, (side) => [...side.keys()]));
  // A key that one side removed is still a conflict if the other changed it.
  const names = new Set([...kept, ...base.keys(), ...(settled?.keys ?? [])].filter((name) => name !== LAST_LINES)).add(
    LAST_LINES,
  );
  return joinMerged(
    [...names].flatMap((name) => {
      const entry = mapSides(entries, (side) => side.get(name) ?? ABSENT);
      const above = mergeLines(pickSides(entry, 'above'), { name: 'frontmatter', markerSize });
      if (settled?.keys.includes(name)) return [above, clean(entry[settled.side].lines)];
      return [above, mergeEntry(entry, { name, markerSize })];
    }),
  );
}

function mergeEntry(entry: Sides<Entry>, part: Part): Merged {
  const lines = pickSides(entry, 'lines');
  const side = changedSide(lines);
  if (side) return clean(lines[side]);
  const merged = mergeList(entry, part.name) ?? mergeValueAndComment(entry);
  if (merged !== undefined) return clean(merged);
  const isMap = ({ value }: Entry): boolean => typeof value === 'object' && value !== null && !Array.isArray(value);
  const byLines = isMap(entry.ours) && isMap(entry.theirs) ? mergeLines(lines, part) : undefined;
  return byLines?.conflicts.length === 0 && splitEntries(byLines.text)
    ? byLines
    : conflict(lines.ours, lines.theirs, part);
}

function mergeList(entry: Sides<Entry>, key: string): string | undefined {
  const { base, ours, theirs } = mapSides(entry, ({ value }) => asList(value));
  const model = [entry.ours, entry.theirs].find(({ value }) => Array.isArray(value));
  if (!model || !ours || !theirs) return undefined;
  // A list that grew from `a, b` has those entries as its base.
  const old =
    base ??
    String(entry.base.value)
      .split(',')
      .map((each) => each.trim());
  const merged = setList(wrap(bothBlockLists(entry) ?? model.lines), key, uniteInOrder({ base: old, ours, theirs }));
  return merged.slice('---\n'.length, -'---\n'.length);
}

/** One list with the entries of both sides, so that those of either keep their comments. */
function bothBlockLists({ ours, theirs }: Sides<Entry>): string | undefined {
  const [ourIndent, theirIndent] = [ours, theirs].map(({ lines }) => /\n([ \t]*)- /.exec(lines)?.[1]);
  if (ourIndent === undefined || ourIndent !== theirIndent) return undefined;
  const lines = ours.lines + theirs.lines.slice(theirs.lines.indexOf('\n') + 1);
  return splitEntries(lines) && lines;
}

function asList(value: FieldValue | undefined): string[] | undefined {
  if (value === undefined || value === null) return [];
  return Array.isArray(value) && value.every((each) => typeof each === 'string') ? value : undefined;
}

/** For an entry whose value one side changed, while the other changed at most its comment or its spelling. */
function mergeValueAndComment(entry: Sides<Entry>): string | undefined {
  const side = changedSide(mapSides(entry, ({ value }) => JSON.stringify(value)));
  if (!side) return undefined;
  const { lines, tail } = entry[side];
  const tails = mapSides(entry, (each) => each.tail || '\n');
  const commented = changedSide(tails);
  if (tail === '') return lines;
  return commented && lines.slice(0, -tail.length) + tails[commented];
}

function splitEntries(yaml: string): Map<string, Entry> | undefined {
  const text = wrap(yaml);
  const span = findFrontmatter(text);
  if (!span) return undefined;
  const { fields, findings } = readFrontmatter(text, span);
  if (findings.some(({ code }) => code !== 'lenient_yaml' && code !== 'cut_title')) return undefined;
  const { source, map, lineAt, reader } = parseFrontmatter(text, span);
  if (map?.flow || reader.hasAliases) return undefined;

  // Repairs keep lines, so the lines of an entry are the same in the text as it was written.
  const written = yaml.split(/(?<=\n)/);
  const indexAt = (offset: number): number => lineAt(offset) - span.line - 1;
  const entries = new Map<string, Entry>();
  let next = 0;
  for (const pair of map?.items ?? []) {
    if (pair.key.range[0] !== lineStart(source, pair.key.range[0])) return undefined;
    const end = contentEnd(source, pair.value ?? pair.key);
    const first = indexAt(pair.key.range[0]);
    let last = indexAt(end - 1);
    const ownsBlankLines = KEEPS_BLANK_LINES.test(source.slice(pair.key.range[0], end));
    while (ownsBlankLines && written[last + 1]?.trim() === '') last++;
    const name = keyOf(pair).toLowerCase();
    entries.set(name, {
      above: written.slice(next, first).join(''),
      lines: written.slice(first, last + 1).join(''),
      tail: first === last ? source.slice(end, lineEnd(source, end)) : '',
      value: fields.get(name)?.text,
    });
    next = last + 1;
  }
  return entries.set(LAST_LINES, { ...ABSENT, above: written.slice(next).join('') });
}

function isReadable(yaml: string): boolean {
  const text = wrap(yaml);
  const span = findFrontmatter(text);
  return span !== undefined && readFrontmatter(text, span).findings.every(({ severity }) => severity !== 'error');
}

function wrap(yaml: string): string {
  return `---\n${yaml}---\n`;
}
