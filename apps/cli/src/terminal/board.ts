import { pluralOf } from '@yurtle-kanban/board';
import type { BoardView, ColumnView, Item } from '@yurtle-kanban/core';
import type { Cli } from '../cli.ts';
import { type Colors, type Paint, priorityPaint, statusPaint } from './colors.ts';
import { escapeLine } from './escape.ts';
import { count } from './table.ts';
import { pad, textWidth, truncate, wrap } from './width.ts';

const NARROWEST_COLUMN = 12;
const WIDEST_COLUMN = 36;
/** A border and the space on both sides of the text. */
const FRAME = 3;
const PRIORITY_MARKS: Record<string, string> = { critical: '!!', high: '!' };

/** Columns side by side. Those that do not fit the terminal go on in a further row. */
export function drawBoard(cli: Cli, view: BoardView): string {
  const { colors, width } = cli;
  const fitting = Math.max(1, Math.floor((width - 1) / (NARROWEST_COLUMN + FRAME)));
  const perRow = Math.ceil(view.columns.length / Math.ceil(view.columns.length / fitting));
  const columnWidth = Math.max(4, Math.min(WIDEST_COLUMN, Math.floor((width - 1) / perRow) - FRAME));
  const lines = [`${colors.bold(escapeLine(view.name))}  ${colors.dim(count(view.totalItems, 'item'))}`];
  for (let first = 0; first < view.columns.length; first += perRow) {
    lines.push(drawColumns(view.columns.slice(first, first + perRow), columnWidth, colors));
  }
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

function drawColumns(columns: ColumnView[], width: number, colors: Colors): string {
  const blank = ' '.repeat(width);
  const rule = (left: string, middle: string, right: string): string =>
    colors.dim(left + columns.map(() => '─'.repeat(width + 2)).join(middle) + right);
  const rows = (stacks: string[][]): string[] => {
    const bar = colors.dim('│');
    const height = stacks.reduce((tallest, stack) => Math.max(tallest, stack.length), 1);
    return Array.from(
      { length: height },
      (_, line) => `${bar} ${stacks.map((stack) => stack[line] ?? blank).join(` ${bar} `)} ${bar}`,
    );
  };
  const headings = rows(columns.map((column) => heading(column, width, colors)));
  const cards = rows(columns.map((column) => cardStack(column, width, colors)));
  return [rule('┌', '┬', '┐'), ...headings, rule('├', '┼', '┤'), ...cards, rule('└', '┴', '┘')].join('\n');
}

function heading(column: ColumnView, width: number, colors: Colors): string[] {
  const paintName: Paint = (text) => colors.bold(statusPaint(colors, column.status)(text));
  const paintCount = column.exceeded.length > 0 ? colors.red : colors.dim;
  const typeLimits = Object.entries(column.typeLimits ?? {}).flatMap(([type, limit]) => {
    const held = column.countByType[type] ?? 0;
    const [label, use] = type === '_default' ? ['others', `${limit} each`] : [escapeLine(type), `${held}/${limit}`];
    return limit === null ? [] : spread(label, colors.dim, use, colors.dim, width);
  });
  return [...spread(escapeLine(column.name), paintName, wipCount(column), paintCount, width), ...typeLimits];
}

function cardStack(column: ColumnView, width: number, colors: Colors): string[] {
  const cards = column.items.map((item) => card(item, width, colors));
  const hidden = column.count - cards.length;
  if (hidden > 0) cards.push([colors.dim(pad(truncate(`… ${hidden} more`, width), width))]);
  return cards.flatMap((lines, index) => (index === 0 ? lines : [' '.repeat(width), ...lines]));
}

function card(item: Item, width: number, colors: Colors): string[] {
  const mark = item.finished ? '' : (PRIORITY_MARKS[item.priority ?? ''] ?? '');
  return [
    ...spread(escapeLine(item.id), colors.bold, mark, priorityPaint(colors, item.priority), width),
    ...wrap(escapeLine(item.title), width, width < 20 ? 3 : 2).map((line) => pad(line, width)),
    ...(item.assignee
      ? [colors.dim(pad(truncate(escapeLine(`@${item.assignee.replace(/^@/, '')}`), width), width))]
      : []),
  ];
}

/** Two texts at the two ends of a line, or on lines of their own if they do not fit one. */
function spread(left: string, paintLeft: Paint, right: string, paintRight: Paint, width: number): string[] {
  const room = width - textWidth(right);
  if (textWidth(left) < room) return [paintLeft(pad(left, room)) + paintRight(right)];
  const lines = wrap(left, width, 2).map((line) => paintLeft(pad(line, width)));
  return right ? [...lines, paintRight(pad(truncate(right, width), width, 'right'))] : lines;
}
