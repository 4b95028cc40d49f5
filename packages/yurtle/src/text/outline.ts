import { type FrontmatterSpan, findFrontmatter } from './frontmatter-span.ts';
import { type Line, readLines, type Span } from './lines.ts';
import { type Fence, type ScannedLine, scanLines } from './scan.ts';

/** Where the parts of a document are. */
export interface Outline {
  frontmatter: FrontmatterSpan | undefined;
  /** From the end of the frontmatter to the comments. */
  main: Span;
  /** The first heading, if it is an H1. */
  title: Line | undefined;
  commentsHeading: Line | undefined;
  /** Every `###` line under the comments heading. */
  commentHeadings: Line[];
  /** The fences that hold data, are left open or may hide something. A text can have a million others. */
  fences: Fence[];
  /** The fences that hold data. A history block that was pasted into a comment is not among them. */
  blocks: Fence[];
  /** The blocks that hold the status history. New entries go into the last. */
  history: Fence[];
}

// `\s` also takes the no-break spaces of text that was pasted from a web page.
export const COMMENTS_HEADING: RegExp = /^##\sComments\s*$/;
export const HEADING: RegExp = /^#{1,6}(?:\s|$)/;

export const DATA_LANGUAGES: ReadonlySet<string> = new Set(['turtle', 'yurtle', 'yurtle-table']);

export function outline(text: string): Outline {
  const frontmatter = findFrontmatter(text);
  const fences: Fence[] = [];
  const commentHeadings: Line[] = [];
  let firstHeading: Line | undefined;
  let commentsHeading: Line | undefined;
  for (const line of scanLines(text, frontmatter?.bodyStart, frontmatter?.bodyLine)) {
    if (line.fence) {
      if (line.fence.start !== line.start) continue;
      dropIfPlain(text, fences);
      fences.push(line.fence);
    } else if (commentsHeading) {
      if (line.text.startsWith('###')) commentHeadings.push(line);
    } else if (line.text[0] === '#') {
      if (COMMENTS_HEADING.test(line.text)) commentsHeading = line;
      else if (!firstHeading && HEADING.test(line.text)) firstHeading = line;
    }
  }
  dropIfPlain(text, fences);
  const main = { start: frontmatter?.bodyStart ?? 0, end: commentsHeading?.start ?? text.length };
  const title = firstHeading?.text.startsWith('##') ? undefined : firstHeading;
  return { frontmatter, main, title, commentsHeading, commentHeadings, fences, ...findBlocks(text, fences, main) };
}

function dropIfPlain(text: string, fences: Fence[]): void {
  const last = fences.at(-1);
  if (!last || holdsData(last)) return;
  const mayHide = /##\sComments|```yurtle/.test(text.slice(last.content.start, last.content.end));
  if (last.nested || (last.closed && !mayHide)) fences.pop();
}

/** The lines between the frontmatter and the comments that are outside fences. */
export function* proseLines(text: string): Generator<ScannedLine> {
  const frontmatter = findFrontmatter(text);
  for (const line of scanLines(text, frontmatter?.bodyStart, frontmatter?.bodyLine)) {
    if (line.fence) continue;
    if (COMMENTS_HEADING.test(line.text)) return;
    yield line;
  }
}

export function holdsData({ info, nested }: Fence): boolean {
  return !nested && DATA_LANGUAGES.has(info);
}

/** Whether the lines from this offset on are prefixes and then a status change. */
export function startsHistory(text: string, offset: number): boolean {
  for (const line of readLines(text, offset)) {
    if (!/^\s*(?:@prefix\s|$)/.test(line.text)) return /^\s*<>\s+kb:statusChange\b/.test(line.text);
  }
  return false;
}

function findBlocks(text: string, fences: Fence[], main: Span): Pick<Outline, 'blocks' | 'history'> {
  const blocks: Fence[] = [];
  const history: Fence[] = [];
  for (const fence of fences) {
    if (!holdsData(fence) || !fence.closed) continue;
    if (fence.info === 'yurtle' && startsHistory(text, fence.content.start)) {
      if (fence.start >= main.end && history.length > 0) continue;
      history.push(fence);
    }
    blocks.push(fence);
  }
  return { blocks, history };
}
