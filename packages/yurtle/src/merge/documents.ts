import { findFrontmatter } from '../text/frontmatter-span.ts';
import { readLines, toLf, usualLineEnd } from '../text/lines.ts';
import { mergeBody } from './body.ts';
import { mergeFrontmatter } from './fields.ts';
import { mergeLines } from './lines.ts';
import {
  changedSide,
  clean,
  endLine,
  joinMerged,
  type Merged,
  mapSides,
  pickSides,
  type Settled,
  type Sides,
} from './sides.ts';

/**
 * Merges two versions of a document field by field. Lists, history and comments are united, and the body is merged by
 * lines. What the two sides changed in different ways is left between git's conflict markers.
 */
export function mergeDocuments(
  sides: Sides<string>,
  { markerSize = 7, settled }: { markerSize?: number; settled?: Settled | undefined } = {},
): Merged {
  const side = changedSide(sides);
  if (side) return clean(sides[side]);
  const merged = mergeParts(mapSides(sides, toLf), markerSize, settled);
  const lineEndsOf = changedSide(mapSides(sides, usualLineEnd)) ?? 'ours';
  return { ...merged, text: withLineEndsOf(sides[lineEndsOf], merged.text) };
}

function mergeParts(sides: Sides<string>, markerSize: number, settled: Settled | undefined): Merged {
  const { base, ours, theirs } = mapSides(sides, split);
  // A file that both sides added has an empty base.
  const ancestor = sides.base === '' && ours ? { ...ours, yaml: '', body: '' } : base;
  if (!ancestor || !ours || !theirs) return mergeLines(sides, { name: 'body', markerSize });
  const parts = { base: ancestor, ours, theirs };
  const part = { name: 'frontmatter', markerSize };
  return joinMerged([
    mergeLines(pickSides(parts, 'opener'), part),
    mergeFrontmatter(pickSides(parts, 'yaml'), markerSize, settled),
    mergeLines(pickSides(parts, 'closer'), part),
    mergeBody(pickSides(parts, 'body'), markerSize),
  ]);
}

function split(text: string): { opener: string; yaml: string; closer: string; body: string } | undefined {
  const span = findFrontmatter(text);
  if (!span?.closed) return undefined;
  const { start, end, bodyStart } = span;
  const closer = endLine(text.slice(end, bodyStart));
  return { opener: text.slice(0, start), yaml: text.slice(start, end), closer, body: text.slice(bodyStart) };
}

/** Lines that the model has get its line ends, and new ones its usual one. */
function withLineEndsOf(model: string, text: string): string {
  if (!model.includes('\r')) return text;
  const usual = usualLineEnd(model);
  const ends = new Map<string, string[]>();
  for (const line of [...readLines(model)].reverse()) {
    const queue = ends.get(line.text) ?? [];
    queue.push(model.slice(line.start + line.text.length, line.end) || usual);
    ends.set(line.text, queue);
  }
  return text.replace(
    /([^\n]*)(\n|$)/g,
    (_, line: string, end: string) => line + (end && (ends.get(line)?.pop() ?? usual)),
  );
}
