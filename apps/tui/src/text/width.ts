// string-width measures the same way, and a test holds the two equal, but loading it would slow every command.
import { eastAsianWidth } from 'get-east-asian-width';

const PLAIN = /^[\x20-\x7e\u00c0-\u024f\u2013-\u2026\u2190-\u2193\u2500-\u259f·]*$/;

let segmenter: Intl.Segmenter | undefined;

/** The terminal cells that text takes. It has no control characters or colours. */
export function textWidth(text: string): number {
  return PLAIN.test(text) ? text.length : graphemes(text).reduce((sum, grapheme) => sum + graphemeWidth(grapheme), 0);
}

export function pad(text: string, width: number, align: 'left' | 'right' = 'left'): string {
  const space = ' '.repeat(Math.max(0, width - textWidth(text)));
  return align === 'left' ? text + space : space + text;
}

export function truncate(text: string, width: number): string {
  return width === Number.POSITIVE_INFINITY || textWidth(text) <= width ? text : `${take(text, width - 1).trimEnd()}…`;
}

/** Breaks no word that fits a line. What does not fit in `maxLines` is left out. */
export function wrap(text: string, width: number, maxLines: number): string[] {
  const lines: string[] = [];
  let rest = text.trim();
  while (lines.length < maxLines - 1 && textWidth(rest) > width) {
    const line = wholeWords(rest, width) || startOfWord(rest, width);
    lines.push(line);
    rest = rest.slice(line.length).trimStart();
  }
  if (textWidth(rest) <= width) return [...lines, rest];
  const words = wholeWords(rest, width - 1);
  const [next = ''] = rest.slice(words.length).trimStart().split(' ', 1);
  return [...lines, textWidth(next) > width ? truncate(rest, width) : `${words}…`];
}

/** The first line of a word that is too long for one. It ends at a hyphen or a slash if there is one late enough. */
export function startOfWord(word: string, width: number): string {
  const fitting = take(word.slice(0, MAX_MEASURED), width) || (graphemes(word)[0] ?? '');
  const jointed = /^.*[-/_](?!\p{M})/u.exec(fitting)?.[0] ?? '';
  return jointed.length * 2 >= fitting.length ? jointed : fitting;
}

function wholeWords(text: string, width: number): string {
  return text.slice(0, Math.max(0, text.lastIndexOf(' ', take(text, width).length))).trimEnd();
}

function take(text: string, width: number): string {
  if (PLAIN.test(text)) return text.slice(0, Math.max(0, width));
  let [taken, used] = ['', 0];
  for (const grapheme of graphemes(text)) {
    used += graphemeWidth(grapheme);
    if (used > width) break;
    taken += grapheme;
  }
  return taken;
}

/** Segmenting takes quadratic time, and no terminal is this wide. */
const MAX_MEASURED = 4000;

function graphemes(text: string): string[] {
  segmenter ??= new Intl.Segmenter();
  return Array.from(segmenter.segment(text.slice(0, MAX_MEASURED)), ({ segment }) => segment);
}

function graphemeWidth(grapheme: string): number {
  if (/^\p{Emoji_Presentation}|^\p{Emoji}\uFE0F|^\p{Emoji}\p{Emoji_Modifier}/u.test(grapheme)) return 2;
  const visible = /[^\p{M}\p{Cf}]/u.exec(grapheme)?.[0];
  return visible ? eastAsianWidth(visible.codePointAt(0) as number) : 0;
}
