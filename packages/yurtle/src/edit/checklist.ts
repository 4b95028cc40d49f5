import { descriptionSpans } from '../text/body.ts';
import { boxOn, CHECKBOX } from '../text/checklist.ts';
import { type Line, missingLineEnd, readLines, splice } from '../text/lines.ts';
import { refuseOpenFence } from '../text/open-fences.ts';
import { HEADING, outline, proseLines } from '../text/outline.ts';
import { scanLines } from '../text/scan.ts';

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
  return splice(text, [{ start: box.start, end: endOfItem(text, box, CHECKBOX), insert: '' }]);
}

/** Adds an item after the one on `line`, written like the one on `modelLine`. */
export function addChecklistItem(text: string, line: number, modelLine: number, wording: string): string {
  const box = boxOn(text, line);
  const lead = CHECKBOX.exec(boxOn(text, modelLine).text)?.[1] ?? '- [';
  const numbered = lead.replace(/\d+/, (number) => String(Math.min(Number(number) + 1, 999_999_999)));
  return insertAt(text, endOfItem(text, box), `${numbered} ] ${wording}\n`);
}

/** Starts a checklist under the first heading that fits, else under a new heading at the end of the prose. */
export function startChecklist(text: string, fits: RegExp, heading: string, wording: string): string {
  const parts = outline(text);
  const entry = `- [ ] ${wording}\n`;
  let found: Line | undefined;
  for (const line of proseLines(text)) {
    if (HEADING.test(line.text)) {
      if (found) break;
      if (line.start !== parts.title?.start && fits.test(line.text)) found = line;
    } else if (found && BLANK_BOX.test(line.text)) {
      // A template's empty box is there to be filled.
      return splice(text, [{ start: line.start, end: line.end, insert: entry }]);
    }
  }
  if (found) {
    const { end } = found;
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
  let end = span.start;
  for (const line of scanLines(text, parts.main.start)) {
    if (line.end > span.end) break;
    if (line.fence || line.text.trim() !== '') end = Math.max(end, line.end);
  }
  return insertAt(text, end, `\n## ${heading}\n\n${entry}${end === span.end && end < text.length ? '\n' : ''}`);
}

function insertAt(text: string, offset: number, lines: string): string {
  return splice(text, [{ start: offset, end: offset, insert: missingLineEnd(text, offset) + lines }]);
}

/** Past the last line under an item that is indented further and not blank, or before the first of them that is `stop`. */
function endOfItem(text: string, box: Line, stop?: RegExp): number {
  const indent = box.text.search(/\S/);
  let { end } = box;
  for (const line of readLines(text, box.end)) {
    if (line.text.trim() === '') continue;
    if (line.text.search(/\S/) <= indent) break;
    if (stop?.test(line.text)) return line.start;
    end = line.end;
  }
  return end;
}
