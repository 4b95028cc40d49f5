import { diffArrays } from 'diff';
import {
  changedSide,
  clean,
  conflict,
  endLine,
  joinMerged,
  type Merged,
  mapSides,
  type Part,
  type Sides,
} from './sides.ts';

/** Base lines from `start` up to `end` are replaced with `lines`. */
interface Hunk {
  side: 'ours' | 'theirs';
  start: number;
  end: number;
  lines: string[];
}

// Comparing takes time in the square of this. A version that differs by more lines counts as rewritten.
const MAX_EDITS = 2000;

/** Merges LF text by lines. Changes to neighbouring lines are both taken, so two ticks in one checklist merge. */
export function mergeLines(sides: Sides<string>, part: Part): Merged {
  const side = changedSide(sides);
  if (side) return clean(sides[side]);
  const lines = mapSides(sides, (text) => (text === '' ? [] : endLine(text).split(/(?<=\n)/)));
  const hunks = findHunks(lines, 'ours').concat(findHunks(lines, 'theirs'));
  const parts: Merged[] = [];
  let position = 0;
  for (const group of overlapping(hunks, lines.base)) {
    const ours = applyHunks(lines.base, group, 'ours');
    const theirs = applyHunks(lines.base, group, 'theirs');
    const taken = changedSide({ base: lines.base.slice(group.start, group.end).join(''), ours, theirs });
    parts.push(clean(lines.base.slice(position, group.start).join('')));
    parts.push(taken ? clean({ ours, theirs }[taken]) : conflict(ours, theirs, part));
    position = group.end;
  }
  return joinMerged([...parts, clean(lines.base.slice(position).join(''))]);
}

function findHunks(lines: Sides<string[]>, side: Hunk['side']): Hunk[] {
  const changes = diffArrays(lines.base, lines[side], { maxEditLength: MAX_EDITS });
  if (!changes) return [{ side, start: 0, end: lines.base.length, lines: lines[side] }];
  const hunks: Hunk[] = [];
  let position = 0;
  for (const { added, removed, value } of changes) {
    if ((added || removed) && hunks.at(-1)?.end !== position)
      hunks.push({ side, start: position, end: position, lines: [] });
    if (!added) position += value.length;
    const hunk = hunks.at(-1);
    if (hunk && added) hunk.lines = value;
    if (hunk && removed) hunk.end = position;
  }
  return hunks;
}

interface Group {
  start: number;
  end: number;
  hunks: Hunk[];
}

/**
 * Hunks that only touch stay apart when both replace line for line, or when one only ticks boxes. Otherwise their order
 * would be a guess.
 */
function overlapping(hunks: Hunk[], base: string[]): Group[] {
  const groups: Group[] = [];
  const isInPlace = ({ start, end, lines }: Hunk): boolean => lines.length === end - start;
  const isTick = (hunk: Hunk): boolean =>
    isInPlace(hunk) && hunk.lines.every((line, index) => unticked(line) === unticked(base[hunk.start + index] ?? ''));
  for (const hunk of hunks.sort((a, b) => a.start - b.start || a.end - b.end)) {
    const last = groups.at(-1);
    const touches =
      last?.end === hunk.start &&
      !(isInPlace(hunk) && last.hunks.every(isInPlace)) &&
      !(isTick(hunk) || last.hunks.every(isTick));
    if (last && (hunk.start < last.end || touches)) {
      last.hunks.push(hunk);
      last.end = Math.max(last.end, hunk.end);
    } else groups.push({ start: hunk.start, end: hunk.end, hunks: [hunk] });
  }
  return groups;
}

function unticked(line: string): string {
  return line.replace(/^([ \t]*(?:[-*+]|\d+[.)])[ \t]+)\[[xX]\]/, '$1[ ]');
}

function applyHunks(base: string[], { start, end, hunks }: Group, side: Hunk['side']): string {
  let text = '';
  let position = start;
  for (const hunk of hunks.filter((each) => each.side === side)) {
    text += base.slice(position, hunk.start).join('') + hunk.lines.join('');
    position = hunk.end;
  }
  return text + base.slice(position, end).join('');
}
