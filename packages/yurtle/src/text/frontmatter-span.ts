import { readLines, type Span } from './lines.ts';

/** The lines between the two `---` lines. */
export interface FrontmatterSpan extends Span {
  /** The line of the opening `---`. */
  line: number;
  closed: boolean;
  bodyStart: number;
  bodyLine: number;
}

const OPENER = /^\s*---(?:\s*$|\s+#)/;
const CLOSER = /^-{3,}(?:\s*$|\s+#)/;

export function findFrontmatter(text: string): FrontmatterSpan | undefined {
  let span: FrontmatterSpan | undefined;
  for (const line of readLines(text)) {
    if (span && CLOSER.test(line.text)) {
      return { ...span, end: line.start, closed: true, bodyStart: line.end, bodyLine: line.number + 1 };
    }
    if (span || line.text.trim() === '') continue;
    if (!OPENER.test(line.text)) return undefined;
    span = { start: line.end, end: text.length, line: line.number, closed: false, bodyStart: 0, bodyLine: 1 };
  }
  return span;
}
