import type { Hit } from '@yurtle-kanban/core';
import type { Cli } from '../cli.ts';
import { escapeLine } from './escape.ts';
import { itemTable, type Screen } from './items.ts';
import { truncate } from './width.ts';

const INDENT = '    ';

/** The table of items with their scores, and under each row the passage that matched. */
export function hitList(screen: Screen, hits: readonly Hit[]): string {
  const scores = new Map(hits.map(({ item, score }) => [item, score.toFixed(2)]));
  const table = itemTable(
    screen,
    [...scores.keys()],
    [{ title: 'Score', text: (item) => scores.get(item) ?? '', align: 'right' }],
  );
  const [header, ...rows] = table.split('\n');
  const entries = hits.map(({ snippet, score }, at) =>
    snippet.text && score > 0 ? `${rows[at]}\n${INDENT}${snippetLine(screen.cli, snippet)}` : rows[at],
  );
  return [header, ...entries].join('\n');
}

function snippetLine(cli: Cli, { text, marks }: Hit['snippet']): string {
  const shown = truncate(text, cli.rowWidth - INDENT.length);
  const cuts = [0, ...marks.flat(), shown.length];
  const { dim, yellow } = cli.colors;
  const pieces = cuts.slice(1).map((end, at) => escapeLine(shown.slice(cuts[at], end)));
  return pieces.map((piece, at) => piece && (at % 2 === 1 ? yellow : dim)(piece)).join('');
}
