import { escapeLine } from '../text/escape.ts';
import { sum } from '../text/shares.ts';
import { startOfWord, textWidth, truncate } from '../text/width.ts';
import type { Line, Span, Style } from './model.ts';

/** The one way by which text reaches the screen. Characters that take no cell of their own would upset the layout. */
export function span(text: string, ...styles: Style[]): Span {
  return { text: escapeLine(text).replace(/[\u00ad\u200b\u200e\u200f\u2060\ufeff]/g, ''), styles };
}

export function widthOf(line: Line): number {
  return sum(line.map(({ text }) => textWidth(text)));
}

export function cut(line: Line, width: number): Line {
  if (widthOf(line) <= width) return line;
  const kept: Line = [];
  for (const { text, styles } of line) {
    const room = width - widthOf(kept);
    if (textWidth(text) >= room) return room > 0 ? [...kept, { text: truncate(`${text}…`, room), styles }] : kept;
    kept.push({ text, styles });
  }
  return kept;
}

/** Exactly so wide, with one part at each end. The left one gives way. */
export function spread(left: Line, right: Line, width: number): Line {
  const end = cut(right, width);
  const start = cut(left, width - widthOf(end) - (widthOf(end) > 0 ? 1 : 0));
  return [...start, span(' '.repeat(Math.max(0, width - widthOf(start) - widthOf(end)))), ...end];
}

export function joined(parts: Line, separator: Span): Line {
  return parts.filter(({ text }) => text !== '').flatMap((part, index) => (index === 0 ? [part] : [separator, part]));
}

/** Breaks at spaces, and within a word only if it is longer than a line. */
export function wrapLine(line: Line, room: number): Line[] {
  const width = Math.max(2, room);
  const lines: Line[] = [[]];
  let used = 0;
  const add = ({ text, styles }: Span): void => {
    const current = lines.at(-1) as Line;
    const last = current.at(-1);
    if (last?.styles === styles) last.text += text;
    else current.push({ text, styles });
    used += textWidth(text);
  };
  const startLine = (): void => {
    lines.push([]);
    used = 0;
  };
  for (const word of wordsOf(line)) {
    const isSpace = word[0]?.text.startsWith(' ');
    if (used > 0 && used + widthOf(word) > width) startLine();
    if (isSpace && used === 0 && lines.length > 1) continue;
    for (let { text, styles } of word) {
      while (used + textWidth(text.slice(0, 1000)) > width) {
        const start = width - used < 2 ? '' : startOfWord(text, width - used);
        add({ text: start, styles });
        text = text.slice(start.length);
        startLine();
      }
      add({ text, styles });
    }
  }
  return lines.filter((each, index) => index === 0 || widthOf(each) > 0);
}

/** Runs of spaces, and the words between them. A word may change its style midway. */
function wordsOf(line: Line): Line[] {
  const words: Line[] = [];
  for (const { text, styles } of line) {
    for (const piece of text.match(/ +|[^ ]+/g) ?? []) {
      const last = words.at(-1);
      if (last && last[0]?.text.startsWith(' ') === piece.startsWith(' ')) last.push({ text: piece, styles });
      else words.push([{ text: piece, styles }]);
    }
  }
  return words;
}
