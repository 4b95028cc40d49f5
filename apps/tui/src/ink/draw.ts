import { styleText } from 'node:util';
import { Box, renderToString, Text } from 'ink';
import { createElement, type ReactElement } from 'react';
import type { Frame, Line, Pane, Style } from '../screen/model.ts';

const WITHOUT_COLOR: Style[] = ['bold', 'dim', 'italic', 'underline', 'strikethrough', 'inverse'];

/** Ink takes long over a whole screen, and most keys change one pane. */
let drawnPanes = new Map<string, string[]>();

/** The rows of the screen. Ink's own output is not used: at full height it clears the scrollback for every frame. */
export function draw({ above, panes, dialog, below }: Frame, hasColor: boolean): string[] {
  const paint = (line: Line): string => painted(line, hasColor);
  const earlier = drawnPanes;
  drawnPanes = new Map();
  const rowsOf = (pane: Pane): string[] => {
    const key = JSON.stringify(pane);
    const rows = earlier.get(key) ?? renderToString(box(pane, paint), { columns: pane.width }).split('\n');
    drawnPanes.set(key, rows);
    return rows;
  };
  // Each pane starts at its own cell, so a character that this terminal measures otherwise shifts no other pane.
  const body: string[] = [];
  let left = 1;
  for (const pane of panes) {
    for (const [index, row] of rowsOf(pane).entries()) body[index] = `${body[index] ?? ''}\x1b[${left}G${row}`;
    left += pane.width;
  }
  return [...above.map(paint), ...body, ...(dialog ? rowsOf(dialog) : []), ...below.map(paint)];
}

function box({ width, height, top, lines, bottom, border }: Pane, paint: (line: Line) => string): ReactElement {
  const text = (content: string): ReactElement => createElement(Text, { wrap: 'truncate' }, content);
  const bar = paint([{ text: '│', styles: border }]);
  const sides = {
    topLeft: '',
    top: '',
    topRight: '',
    bottomLeft: '',
    bottom: '',
    bottomRight: '',
    left: bar,
    right: bar,
  };
  return createElement(
    Box,
    { flexDirection: 'column', width },
    text(paint(top)),
    createElement(
      Box,
      { flexDirection: 'column', height: height - 2, borderStyle: sides, borderTop: false, borderBottom: false },
      ...lines.map((line) => text(paint(line) || ' ')),
    ),
    text(paint(bottom)),
  );
}

function painted(line: Line, hasColor: boolean): string {
  const spans = line.map(({ text, styles }) =>
    styles
      .filter((style) => hasColor || WITHOUT_COLOR.includes(style))
      .reduce((styled, style) => styleText(style, styled, { validateStream: false }), text),
  );
  return spans.join('');
}
