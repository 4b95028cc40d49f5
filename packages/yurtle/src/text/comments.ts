import { YurtleError } from './faults.ts';
import { type Span, toLf, trimBlankLines } from './lines.ts';
import { isOpen, swallowedBy } from './open-fences.ts';
import { holdsData, type Outline } from './outline.ts';
import { type Fence, scanLines } from './scan.ts';

export interface Comment {
  author: string;
  /** The writer's local time, as ISO 8601. It has an offset if the comment records one. */
  createdAt: string | null;
  content: string;
}

/** A comment with its heading. */
interface PlacedComment extends Span {
  comment: Comment;
}

const COMMENT_HEADING = /^###\s(.*)\s\((\d{4}-\d\d-\d\d)\s(\d\d:\d\d)\)\s*$/s;
/** Under a heading, where a rendered page hides it. Older readers need the heading itself to stay as it is. */
const OFFSET_LINE = /(?:\r\n?|\n){1,2}<!-- UTC([+-](?:[01]\d|2[0-3]):[0-5]\d) -->[ \t]*(?=[\r\n]|$)/y;
const ESCAPED = /(?<![^\n])\\(?=\\*(?:###|<!-- UTC[+-]| *```| *~~~))/g;

export function findComments(text: string, { commentsHeading, commentHeadings, blocks }: Outline): PlacedComment[] {
  if (!commentsHeading) return [];
  const heads = [
    { start: commentsHeading.end, end: commentsHeading.end, author: '', createdAt: null as string | null },
  ];
  for (const { text: heading, start, end } of commentHeadings) {
    const signature = readCommentHeading(heading);
    const { offset, length } = offsetAt(text, start + heading.length);
    if (!signature) continue;
    const createdAt = `${signature.createdAt}${offset}`;
    heads.push({ ...signature, start, end: Math.max(end, start + heading.length + length), createdAt });
  }
  const cuts = blocks.filter((block) => block.start > commentsHeading.start).reverse();
  return heads.flatMap(({ start, end: contentStart, author, createdAt }, index) => {
    const end = heads[index + 1]?.start ?? text.length;
    let written = '';
    let position = contentStart;
    for (let cut = cuts.at(-1); cut && cut.start < end; cuts.pop(), cut = cuts.at(-1)) {
      written += text.slice(position, cut.start);
      position = cut.end;
    }
    const content = trimBlankLines(toLf(written + text.slice(position, end)))
      .trimEnd()
      .replace(ESCAPED, '');
    return index === 0 && content === '' ? [] : { start, end, comment: { author, createdAt, content } };
  });
}

export function readCommentHeading(line: string): Omit<Comment, 'content'> | undefined {
  const [, author, day, time] = COMMENT_HEADING.exec(line) ?? [];
  return author === undefined ? undefined : { author, createdAt: `${day}T${time}:00` };
}

/** The UTC offset that follows a heading which ends at this place, and the length of its line. Empty if there is none. */
export function offsetAt(text: string, headingEnd: number): { offset: string; length: number } {
  OFFSET_LINE.lastIndex = headingEnd;
  const [line = '', offset = ''] = OFFSET_LINE.exec(text) ?? [];
  return { offset, length: line.length };
}

export interface NewComment {
  author: string;
  at: Date;
  content: string;
  /** Records this machine's UTC offset, so that readers in other zones get the right time. */
  withOffset?: boolean;
}

/** A comment as it is stored. Backslashes keep its text from opening a comment, a data block or an endless fence. */
export function writeComment({ author, at, content, withOffset }: NewComment): string {
  if (/[\r\n]/.test(author)) throw new YurtleError("A comment's author must fit on one line.");
  if (Number.isNaN(at.getTime())) throw new YurtleError("A comment's time must be a valid date.");
  const local = new Date(at.getTime() - at.getTimezoneOffset() * 60_000).toISOString();
  const west = at.getTimezoneOffset();
  const offset = `${west > 0 ? '-' : '+'}${new Date(Math.abs(west) * 60_000).toISOString().slice(11, 16)}`;
  const heading = `### ${author} (${local.slice(0, 10)} ${local.slice(11, 16)})`;
  return `${heading}${withOffset ? `\n<!-- UTC${offset} -->` : ''}\n\n${commentText(content)}\n`;
}

export function commentText(content: string): string {
  const text = trimBlankLines(toLf(content));
  const special = hasUnsafeFence(text)
    ? /^\\*(?:###|<!-- UTC[+-]| *```| *~~~)/
    : /^(?:\\*###|\\*<!-- UTC[+-]|\\+ *```|\\+ *~~~)/;
  return text
    .split('\n')
    .map((line) => (special.test(line) ? `\\${line}` : line))
    .join('\n');
}

function hasUnsafeFence(text: string): boolean {
  const fences = new Set<Fence>();
  for (const { fence } of scanLines(text)) if (fence) fences.add(fence);
  return [...fences].some((fence) => isOpen(fence) || holdsData(fence) || swallowedBy(text, fence));
}
