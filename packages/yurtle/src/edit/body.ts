import { descriptionSpans, readBody } from '../text/body.ts';
import { boxOn, CHECKBOX } from '../text/checklist.ts';
import { type NewComment, writeComment } from '../text/comments.ts';
import { YurtleError } from '../text/faults.ts';
import { missingLineEnd, type Span, splice, toLf, trimBlankLines } from '../text/lines.ts';
import { refuseOpenFence, swallowedBy } from '../text/open-fences.ts';
import { type Outline, outline } from '../text/outline.ts';

/** Rewrites the H1, if there is one. */
export function setHeading(text: string, title: string): string {
  const line = outline(text).title;
  if (!line) return text;
  const insert = `# ${title.replace(/[\r\n]+/g, ' ')}`;
  return splice(text, [{ start: line.start, end: line.start + line.text.length, insert }]);
}

/** Replaces the prose. The frontmatter, H1, data blocks, history and comments stay. */
export function replaceDescription(text: string, description: string): string {
  checkBodyText(description);
  const parts = outline(text);
  // An open fence that hides nothing goes with the old prose.
  refuseOpenFence(
    text,
    parts.fences.filter((fence) => fence.start < parts.main.end && swallowedBy(text, fence)),
  );
  const prose = trimBlankLines(withoutBlocksOf(text, parts, toLf(description)));
  if (prose === (readBody(text).description ?? '')) return text;

  const hasProse = ({ start, end }: Span): boolean => text.slice(start, end).trim() !== '';
  const spans = descriptionSpans(parts);
  const places = spans.filter((span) => isPlaceForProse(span, parts));
  const place = places.find(hasProse) ?? places.at(-1);
  const changes = spans
    .filter((span) => span === place || hasProse(span))
    .map(({ start, end }) => {
      const before = start === 0 ? '' : `${missingLineEnd(text, start)}\n`;
      const after = end === text.length ? '' : '\n';
      const isFilled = start === place?.start && end === place.end && prose !== '';
      return { start, end, insert: isFilled ? `${before}${prose}\n${after}` : after };
    });
  return splice(text, changes);
}

/** The blocks that the document keeps anyway would otherwise be repeated at every edit. */
function withoutBlocksOf(text: string, { blocks }: Outline, description: string): string {
  const kept = new Set(blocks.map(({ start, end }) => toLf(text.slice(start, end)).trimEnd()));
  const repeats = outline(description).blocks.filter(({ start, end }) =>
    kept.has(description.slice(start, end).trimEnd()),
  );
  return splice(
    description,
    repeats.map(({ start, end }) => ({ start, end, insert: '' })),
  );
}

/** Below the H1 and, if the history is below that, above the history. */
function isPlaceForProse({ start, end }: Span, { title, history }: Outline): boolean {
  const from = title?.end ?? 0;
  return start >= from && end <= (history.find((block) => block.start >= from)?.start ?? end);
}

/** Refuses a description that would read back as something else. */
export function checkBodyText(description: string): void {
  // Under a heading, as it will be stored, so that a leading `---` is not taken for frontmatter.
  const text = `#\n${description}`;
  const { fences, commentsHeading, blocks } = outline(text);
  if (commentsHeading) {
    throw new YurtleError(
      'A description cannot have a "## Comments" line, as comments start there. Rename or fence it.',
    );
  }
  if (blocks.some(({ start, end }) => text.slice(start, end).includes('statusChange'))) {
    throw new YurtleError('A description cannot hold a status history block. Fence it with ```` to quote it.');
  }
  try {
    refuseOpenFence(text, fences);
  } catch (error) {
    throw error instanceof YurtleError ? new YurtleError(error.message) : error;
  }
}

export function appendComment(text: string, comment: NewComment): string {
  const { fences, commentsHeading } = outline(text);
  refuseOpenFence(text, fences);
  const lead = commentsHeading ? missingLineEnd(text, text.length) : '\n\n## Comments\n';
  return splice(text, [{ start: text.length, end: text.length, insert: `${lead}\n${writeComment(comment)}` }]);
}

/** Ticks or clears the checklist item on a line that `readChecklist` gave. */
export function setChecked(text: string, line: number, checked: boolean): string {
  const box = boxOn(text, line);
  const [, lead = '', mark = ''] = CHECKBOX.exec(box.text) ?? [];
  if (/x/i.test(mark) === checked) return text;
  const start = box.start + lead.length;
  return splice(text, [{ start, end: start + 1, insert: checked ? 'x' : ' ' }]);
}
