import { counted, pluralOf } from '@yurtle-kanban/board';
import type { BoardView, ColumnView, Item } from '@yurtle-kanban/core';
import { assigneeMark, priorityMark } from '@yurtle-kanban/tui/text/palette';
import type { Cli } from '../cli.ts';
import { type Colors, type Paint, priorityPaint, statusPaint } from './colors.ts';
import { arrangeColumns, type Demand, type Sized } from './column-widths.ts';
import { escapeLine } from './escape.ts';
import { pad, textWidth, wrap } from './width.ts';

/** Columns side by side. Those that do not fit the terminal go on in a further row. */
export function drawBoard(cli: Cli, view: BoardView): string {
  const { colors, width } = cli;
  const lines = [`${colors.bold(escapeLine(view.name))}  ${colors.dim(counted(view.totalItems, 'item'))}`];
  for (const row of arrangeColumns(view.columns.map(demandOf), width)) lines.push(drawColumns(row, colors));
  for (const { column, type, count: held, limit } of view.columns.flatMap(({ exceeded }) => exceeded)) {
    lines.push(
      colors.red(
        escapeLine(`Over the WIP limit: ${type ? `${pluralOf(type)} in ` : ''}${column.name} (${held}/${limit})`),
      ),
    );
  }
  return lines.join('\n');
}

/** `2/3` for a column that has a limit, else `2`. */
export function wipCount({ count: held, wipLimit }: ColumnView): string {
  return wipLimit === null ? String(held) : `${held}/${wipLimit}`;
}

function demandOf(column: ColumnView): Demand<ColumnView> {
  const limits = typeLimits(column).map((parts) => parts.join(' '));
  const headings = [`${escapeLine(column.name)} ${wipCount(column)}`, ...limits];
  const cards = column.items.flatMap((item) => [`${item.id} ${priorityMark(item)}`, item.title, assigneeMark(item)]);
  const texts = [...headings, ...cards.map(escapeLine), moreLine(column)];
  return { column, isEmpty: column.count === 0, texts };
}

function drawColumns(columns: Sized<ColumnView>[], colors: Colors): string {
  const rule = (left: string, middle: string, right: string): string =>
    colors.dim(left + columns.map(({ width }) => '─'.repeat(width + 2)).join(middle) + right);
  const rows = (stacks: string[][]): string[] => {
    const bar = colors.dim('│');
    const height = stacks.reduce((tallest, stack) => Math.max(tallest, stack.length), 1);
    return Array.from({ length: height }, (_, line) => {
      const cells = columns.map(({ width }, index) => stacks[index]?.[line] ?? ' '.repeat(width));
      return `${bar} ${cells.join(` ${bar} `)} ${bar}`;
    });
  };
  const headings = rows(columns.map(({ column, width }) => heading(column, width, colors)));
  const cards = rows(columns.map(({ column, width }) => cardStack(column, width, colors)));
  return [rule('┌', '┬', '┐'), ...headings, rule('├', '┼', '┤'), ...cards, rule('└', '┴', '┘')].join('\n');
}

function heading(column: ColumnView, width: number, colors: Colors): string[] {
  const paintName: Paint = (text) => colors.bold(statusPaint(colors, column.status)(text));
  const paintCount = column.exceeded.length > 0 ? colors.red : colors.dim;
  return [
    ...spread(escapeLine(column.name), paintName, wipCount(column), paintCount, width),
    ...typeLimits(column).flatMap(([label, use]) => spread(label, colors.dim, use, colors.dim, width)),
  ];
}

function typeLimits(column: ColumnView): [label: string, use: string][] {
  return Object.entries(column.typeLimits ?? {})
    .filter(([, limit]) => limit !== null)
    .map(([type, limit]) =>
      type === '_default'
        ? ['others', `${limit} each`]
        : [escapeLine(type), `${column.countByType[type] ?? 0}/${limit}`],
    );
}

function moreLine({ count: held, items }: ColumnView): string {
  return held > items.length ? `… ${held - items.length} more` : '';
}

function cardStack(column: ColumnView, width: number, colors: Colors): string[] {
  const cards = column.items.map((item) => card(item, width, colors));
  const more = moreLine(column);
  if (more) cards.push(wrap(more, width, 2).map((line) => colors.dim(pad(line, width))));
  return cards.flatMap((lines, index) => (index === 0 ? lines : [' '.repeat(width), ...lines]));
}

function card(item: Item, width: number, colors: Colors): string[] {
  return [
    ...spread(escapeLine(item.id), colors.bold, priorityMark(item), priorityPaint(colors, item.priority), width),
    ...wrap(escapeLine(item.title), width, width < 20 ? 3 : 2).map((line) => pad(line, width)),
    ...(item.assignee
      ? wrap(escapeLine(assigneeMark(item)), width, 2).map((line) => colors.dim(pad(line, width)))
      : []),
  ];
}

/** Two texts at the two ends of a line, or on lines of their own if they do not fit one. */
function spread(left: string, paintLeft: Paint, right: string, paintRight: Paint, width: number): string[] {
  const room = width - textWidth(right);
  if (textWidth(left) < room) return [paintLeft(pad(left, room)) + paintRight(right)];
  const lines = wrap(left, width, 3).map((line) => paintLeft(pad(line, width)));
  return right ? [...lines, ...wrap(right, width, 2).map((line) => paintRight(pad(line, width, 'right')))] : lines;
}
