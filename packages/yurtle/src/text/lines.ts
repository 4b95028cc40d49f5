export interface Span {
  start: number;
  end: number;
}

/** `end` is past the line end, which `text` leaves out. Lines count from 1. */
export interface Line extends Span {
  text: string;
  number: number;
}

export interface Replacement extends Span {
  insert: string;
}

export function* readLines(text: string, start = 0, number = 1): Generator<Line> {
  const lineEnd = /\r\n?|\n/g;
  while (start < text.length) {
    lineEnd.lastIndex = start;
    const found = lineEnd.test(text);
    const end = found ? lineEnd.lastIndex : text.length;
    const endLength = !found ? 0 : end - start > 1 && text[end - 2] === '\r' ? 2 : 1;
    yield { text: text.slice(start, end - endLength), start, end, number: number++ };
    start = end;
  }
}

export function toLf(text: string): string {
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

/** The line end that most lines of the text have. */
export function usualLineEnd(text: string): string {
  if (!text.includes('\r')) return '\n';
  const counts: Record<string, number> = { '\n': 0, '\r\n': 0, '\r': 0 };
  for (const [end] of text.matchAll(/\r\n?|\n/g)) counts[end] = (counts[end] ?? 0) + 1;
  return Object.entries(counts).reduce((most, next) => (next[1] > most[1] ? next : most))[0];
}

/** Replaces spans, given in order, with LF text. The new lines end as most of the old ones do. */
export function splice(text: string, changes: Replacement[]): string {
  const lineEnd = usualLineEnd(text);
  let result = '';
  let position = 0;
  for (const { start, end, insert } of changes) {
    result += text.slice(position, start) + insert.replaceAll('\n', lineEnd);
    position = end;
  }
  return result + text.slice(position);
}

/** The line end that has to come before a new line at this offset, if any. */
export function missingLineEnd(text: string, offset: number): string {
  return offset === 0 || text[offset - 1] === '\n' || text[offset - 1] === '\r' ? '' : '\n';
}

/** Drops the blank lines at both ends of LF text, and keeps the spaces on the other lines. */
export function trimBlankLines(text: string): string {
  const first = text.length - text.trimStart().length;
  if (first === text.length) return '';
  const end = text.indexOf('\n', text.trimEnd().length);
  return text.slice(text.lastIndexOf('\n', first) + 1, end < 0 ? text.length : end);
}
