import { type Line, readLines, type Span } from './lines.ts';

/** A fenced code block, fences included. `end`, `content` and `closed` are final once its last line is scanned. */
export interface Fence extends Span {
  line: number;
  marker: string;
  info: string;
  content: Span;
  closed: boolean;
  /** Inside a list item, where it ends with the list at the latest. */
  nested: boolean;
}

export interface ScannedLine extends Line {
  fence: Fence | undefined;
}

const OPENER = /^([ \t]*)((?:[-+*]|\d{1,9}[.)])[ \t]+)?(`{3,}(?!`)(?=[^`]*$)|~{3,})(.*)$/s;
const LIST_ITEM = /^ {0,3}(?:[-+*]|\d{1,9}[.)])(?:[ \t]|$)/;
const UNINDENTED = /^[^ \t]/;

/** The lines of Markdown text from an offset on, each with the fenced block that it is part of. */
export function* scanLines(text: string, start = 0, number = 1): Generator<ScannedLine> {
  let fence: Fence | undefined;
  let inList = false;
  for (const line of readLines(text, start, number)) {
    if (fence?.closed || (fence?.nested && UNINDENTED.test(line.text))) fence = undefined;
    if (fence) {
      fence.end = line.end;
      fence.closed = closes(fence, line.text);
      if (!fence.closed) fence.content.end = line.end;
    } else if (startsWithLetter(line.text)) {
      inList = false;
    } else if (line.text !== '') {
      inList = LIST_ITEM.test(line.text) || (inList && !UNINDENTED.test(line.text));
      fence = openFence(line, inList);
    }
    yield { text: line.text, start: line.start, end: line.end, number: line.number, fence };
  }
}

/** Most lines do, and so start neither a list nor a fence. */
function startsWithLetter(text: string): boolean {
  const lower = text.charCodeAt(0) | 32;
  return lower >= 97 && lower <= 122;
}

function openFence({ text, start, end, number }: Line, nested: boolean): Fence | undefined {
  const match = OPENER.exec(text);
  if (!match) return undefined;
  const [, indent = '', , marker = '', info = ''] = match;
  if (!nested && !/^ {0,3}$/.test(indent)) return undefined;
  return { start, end, line: number, marker, info: info.trim(), content: { start: end, end }, closed: false, nested };
}

function closes({ marker, nested }: Fence, text: string): boolean {
  const run = (nested ? /^[ \t]*(`+|~+)[ \t]*$/ : /^ {0,3}(`+|~+)[ \t]*$/).exec(text)?.[1];
  return run?.startsWith(marker) ?? false;
}
