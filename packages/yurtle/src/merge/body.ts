import { historyBlock } from '../edit/history.ts';
import { splitHistory } from '../rdf/history.ts';
import { findComments, offsetAt, readCommentHeading } from '../text/comments.ts';
import { type Span, trimBlankLines } from '../text/lines.ts';
import { isOpen, swallowedBy } from '../text/open-fences.ts';
import { outline } from '../text/outline.ts';
import { mergeLines } from './lines.ts';
import { changedSide, clean, endLine, joinMerged, type Merged, mapSides, pickSides, type Sides } from './sides.ts';
import { uniteInOrder } from './unite.ts';

interface BodyParts {
  /** The text above the history, and that between the history and the comments. */
  above: string;
  below: string;
  history: string[];
  /** Each with its heading. */
  comments: string[];
}

// Keeps a body that starts with a rule from being taken for frontmatter.
const LEAD = '---\n---\n';

/** Merges the LF text under the frontmatter: prose by lines, history entries and comments by time. */
export function mergeBody(sides: Sides<string>, markerSize: number): Merged {
  const part = { name: 'body', markerSize };
  if (changedSide(sides)) return mergeLines(sides, part);
  const { base, ours, theirs } = mapSides(sides, splitBody);
  if (!base || !ours || !theirs) return mergeLines(sides, part);
  const parts = { base, ours, theirs };

  const comments = uniteInOrder(pickSides(parts, 'comments'), commentTime);
  const sections = [
    mergeLines(pickSides(parts, 'above'), part),
    mergeHistory(pickSides(parts, 'history'), markerSize),
    mergeLines(pickSides(parts, 'below'), part),
    clean(comments.length > 0 ? `\n${['## Comments\n', ...comments].join('\n')}` : ''),
  ];
  return joinMerged(
    sections.map((section, index) => (index > 0 && section.text ? { ...section, text: `\n${section.text}` } : section)),
  );
}

function mergeHistory(blocks: Sides<string[]>, markerSize: number): Merged {
  // A block that was reshaped by hand may hold more than its entries.
  const isReshaped = (block: string): boolean => historyBlock(splitHistory(block)) !== block;
  if (Object.values(blocks).flat().some(isReshaped)) {
    const texts = mapSides(blocks, (side) => side.join('\n'));
    return mergeLines(texts, { name: 'history', markerSize });
  }
  const entries = uniteInOrder(
    mapSides(blocks, (side) => side.flatMap(splitHistory)),
    entryTime,
  );
  return clean(entries.length > 0 ? historyBlock(entries) : '');
}

function splitBody(body: string): BodyParts | undefined {
  const text = LEAD + body;
  const parts = outline(text);
  const { main, fences, history } = parts;
  if (fences.some((fence) => isOpen(fence) || swallowedBy(text, fence))) return undefined;
  const inMain = history.filter((block) => block.start < main.end);
  const below = inMain.map(({ end }, index) => trimBlankLines(text.slice(end, inMain[index + 1]?.start ?? main.end)));
  const above = text.slice(main.start, inMain[0]?.start ?? main.end);
  const amongComments = history.find((block) => block.start >= main.end);
  return {
    above: endLine(above.slice(0, lastLineEnd(above))),
    below: endLine(below.filter(Boolean).join('\n\n')),
    history: history.map(({ start, end }) => endLine(text.slice(start, end))),
    comments: findComments(text, { ...parts, blocks: [] })
      .map((comment) => endLine(textWithout(text, comment, amongComments)))
      .filter(Boolean),
  };
}

function lastLineEnd(text: string): number {
  const length = text.trimEnd().length;
  return length === 0 ? 0 : text.indexOf('\n', length) + 1 || text.length;
}

function textWithout(text: string, { start, end }: Span, cut: Span | undefined): string {
  const pieces =
    cut && cut.start >= start && cut.start < end
      ? [text.slice(start, cut.start), text.slice(cut.end, end)]
      : [text.slice(start, end)];
  return pieces.map(trimBlankLines).filter(Boolean).join('\n\n');
}

function entryTime(entry: string): number {
  return Date.parse(/kb:at "([^"]*)"/.exec(entry)?.[1] ?? '');
}

/** Text without a heading has to stay first, or it would become part of another comment. */
function commentTime(comment: string): number {
  const createdAt = readCommentHeading(comment.slice(0, comment.indexOf('\n')))?.createdAt;
  return createdAt
    ? Date.parse(createdAt + (offsetAt(comment, comment.indexOf('\n')).offset || 'Z'))
    : Number.MIN_SAFE_INTEGER;
}
