import { commentText, findComments, offsetAt } from '../text/comments.ts';
import { YurtleError } from '../text/faults.ts';
import { splice, toLf } from '../text/lines.ts';
import { refuseOpenFence } from '../text/open-fences.ts';
import { outline } from '../text/outline.ts';

/** Gives a comment, counted from 0, a new text, or takes it out for null. A data block that stands in it stays. */
export function replaceComment(text: string, index: number, content: string | null): string {
  const parts = outline(text);
  refuseOpenFence(text, parts.fences);
  const comments = findComments(text, parts);
  const found = comments[index];
  if (!found || !parts.commentsHeading) throw new YurtleError(`There is no comment ${index + 1}.`);
  if (found.comment.content === content) return text;
  const { end, comment } = found;
  const start = content === null && comments.length === 1 ? parts.commentsHeading.start : found.start;
  const blocks = parts.blocks.filter((block) => block.start >= start && block.start < end);
  const headingEnd = found.start + (/^[^\r\n]*/.exec(text.slice(found.start))?.[0].length ?? 0);
  const withOffset = text.slice(found.start, headingEnd + offsetAt(text, headingEnd).length);
  const heading = comment.createdAt ? `${toLf(withOffset)}\n` : '';
  const pieces = [
    ...(content === null ? [] : [`${heading}\n${commentText(content)}\n`]),
    ...blocks.map((block) => `${text.slice(block.start, block.end).trimEnd()}\n`),
  ];
  if (pieces.length === 0 && end === text.length)
    return splice(text, [{ start: text.slice(0, start).trimEnd().length, end, insert: '\n' }]);
  const insert = pieces.join('\n') + (end < text.length && (pieces.length > 0 || !heading) ? '\n' : '');
  return splice(text, [{ start, end, insert }]);
}
