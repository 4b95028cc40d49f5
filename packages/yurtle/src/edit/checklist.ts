import { descriptionSpans } from '../text/body.ts';
import { CHECKBOX } from '../text/checklist.ts';
import { YurtleError } from '../text/faults.ts';
import { type Line, missingLineEnd, readLines, splice } from '../text/lines.ts';
import { refuseOpenFence } from '../text/open-fences.ts';
import { HEADING, outline, proseLines } from '../text/outline.ts';

const BLANK_BOX = /^\s*[-+*]\s+\[ \]\s*$/;

/** Rewords the checklist item on a line that `readChecklist` gave. Its tick and the lines below it stay. */
export function setChecklistText(text: string, line: number, wording: string): string {
  const { start, text: written } = boxOn(text, line);
  const lead = CHECKBOX.exec(written)?.[0] ?? '';
  return splice(text, [{ start: start + lead.length, end: start + written.trimEnd().length, insert: wording }]);
}

/** Takes out that item with its own further lines. Checklist items below it stay. */
export function removeChecklistItem(text: string, line: number): string {
  const box = boxOn(text, line);
  const inner = linesUnder(text, box);
  const nested = inner.findIndex((each) => CHECKBOX.test(each.text));
  const last = (nested < 0 ? inner : inner.slice(0, nested)).at(-1) ?? box;
  return splice(text, [{ start: box.start, end: last.end, insert: '' }]);
}

/** Adds an item after the one on `line`, written like the one on `modelLine`. */
export function addChecklistItem(text: string, line: number, modelLine: number, wording: string): string {
  const box = boxOn(text, line);
  const lead = CHECKBOX.exec(boxOn(text, modelLine).text)?.[1] ?? '- [';
  const numbered = lead.replace(/\d+/, (number) => String(Math.min(Number(number) + 1, 999_999_999)));
  return insertAt(text, (linesUnder(text, box).at(-1) ?? box).end, `${numbered} ] ${wording}\n`);
}

/** Starts a checklist under the first heading that fits, else under a new heading at the end of the prose. */
export function startChecklist(text: string, fits: RegExp, heading: string, wording: string): string {
  const parts = outline(text);
  const entry = `- [ ] ${wording}\n`;
  const lines = [...proseLines(text)];
  const at = lines.findIndex(
    (each) => each.start !== parts.title?.start && HEADING.test(each.text) && fits.test(each.text),
  );
  if (at >= 0) {
    const following = lines.slice(at + 1);
    const next = following.findIndex((each) => HEADING.test(each.text));
    const section = next < 0 ? following : following.slice(0, next);
    // A template's empty box is there to be filled.
    const blank = section.find((each) => BLANK_BOX.test(each.text));
    if (blank) return splice(text, [{ start: blank.start, end: blank.end, insert: entry }]);
    const { end } = lines[at] as Line;
    const isSpaced = end === text.length || /^[ \t]*[\r\n]/.test(text.slice(end, end + 80));
    return insertAt(text, end, `\n${entry}${isSpaced ? '' : '\n'}`);
  }
  refuseOpenFence(
    text,
    parts.fences.filter(({ start }) => start < parts.main.end),
  );
  const titleEnd = parts.title?.end ?? parts.main.start;
  const limit = parts.history.find(({ start }) => start >= titleEnd)?.start ?? parts.main.end;
  const span = descriptionSpans(parts).findLast(({ end }) => end <= limit) ?? parts.main;
  const last = lines.findLast((each) => each.start >= span.start && each.end <= span.end && each.text.trim() !== '');
  const fenceEnd = parts.fences.findLast(({ end }) => end <= span.end)?.end ?? 0;
  const end = Math.max(last?.end ?? span.start, fenceEnd);
  return insertAt(text, end, `\n## ${heading}\n\n${entry}${end === span.end && end < text.length ? '\n' : ''}`);
}

function insertAt(text: string, offset: number, lines: string): string {
  return splice(text, [{ start: offset, end: offset, insert: missingLineEnd(text, offset) + lines }]);
}

function boxOn(text: string, line: number): Line {
  for (const each of proseLines(text)) if (each.number === line && CHECKBOX.test(each.text)) return each;
  throw new YurtleError('There is no checklist item on this line.', { line });
}

/** The lines after an item that are indented further, up to the last that is not blank. */
function linesUnder(text: string, box: Line): Line[] {
  const under: Line[] = [];
  for (const line of readLines(text, box.end)) {
    if (line.text.trim() !== '' && line.text.search(/\S/) <= box.text.search(/\S/)) break;
    under.push(line);
  }
  return under.slice(0, under.findLastIndex((line) => line.text.trim() !== '') + 1);
}
