import { cut, span, spread, widthOf } from './line.ts';
import type { Line, Pane, Size, Style } from './model.ts';

interface Content {
  title: Line;
  lines: Line[];
  /** In the lower border. */
  footnote?: string;
  hasFocus: boolean;
}

/** A box whose lines start one cell in. The cursor's mark goes into that cell, so lines bring it along. */
export function pane({ width, height }: Size, { title, lines, footnote = '', hasFocus }: Content): Pane {
  const border: Style[] = hasFocus ? ['green'] : ['dim'];
  const label = (line: Line): Line => (widthOf(line) > 0 ? [span(' '), ...cut(line, width - 4), span(' ')] : []);
  const rule = (beside: Line): string => '─'.repeat(Math.max(0, width - 2 - widthOf(beside)));
  const [head, foot] = [label(title), label([span(footnote, 'dim')])];
  return {
    width,
    height,
    border,
    top: [span('╭', ...border), ...head, span(`${rule(head)}╮`, ...border)],
    lines: lines.slice(0, height - 2).map((line) => cut(line, width - 2)),
    bottom: [span(`╰${rule(foot)}`, ...border), ...foot, span('╯', ...border)],
  };
}

/** The cells for text in a pane of this width. */
export function roomIn(width: number): number {
  return width - 4;
}

export function inset(line: Line): Line {
  return [span(' '), ...line];
}

/** The mark shows the cursor where a terminal has no styles. */
export function highlighted(line: Line, room: number): Line {
  const text = spread(line, [], room).map((each) => each.text);
  return [span('▌', 'green'), span(`${text.join('')} `, 'inverse')];
}

/** The first of `count` rows to show: as before, unless the cursor has left them. */
export function scrolledTo(cursor: number, before: number | undefined, shown: number, count: number): number {
  return Math.max(0, Math.min(Math.max(before ?? 0, cursor - shown + 1), cursor, count - shown));
}
