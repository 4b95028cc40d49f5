import MarkdownIt from 'markdown-it';
import { sum, widen } from '../text/shares.ts';
import { span, spread, widthOf, wrapLine } from './line.ts';
import type { Line, Style } from './model.ts';

type Token = ReturnType<InstanceType<typeof MarkdownIt>['parse']>[number];

interface Block {
  token: Token;
  children: Block[];
}

const LONGEST = 200_000;
const MARKS: Record<string, Style> = { strong: 'bold', em: 'italic', s: 'strikethrough', a: 'underline' };

let parser: InstanceType<typeof MarkdownIt> | undefined;

export function markdownLines(text: string, width: number): Line[] {
  parser ??= new MarkdownIt({ html: true });
  const lines = blockLines(nested(parser.parse(text.slice(0, LONGEST), {})), width);
  return text.length > LONGEST
    ? [...lines, [], [span('The rest is too long to show. See it with e', 'yellow')]]
    : lines;
}

function nested(tokens: Token[]): Block[] {
  const open: Block[][] = [[]];
  for (const token of tokens) {
    const block = { token, children: [] };
    if (token.nesting < 0) open.pop();
    else open.at(-1)?.push(block);
    if (token.nesting > 0) open.push(block.children);
  }
  return open[0] ?? [];
}

function blockLines(blocks: Block[], width: number): Line[] {
  const isTight = blocks.some(({ token }) => token.hidden);
  const parts = blocks.map((block) => linesOf(block, width)).filter((lines) => lines.length > 0);
  return parts.flatMap((lines, index) => (index === 0 || isTight ? lines : [[], ...lines]));
}

function linesOf({ token, children }: Block, width: number): Line[] {
  switch (token.type) {
    case 'heading_open':
      return inlineLines(children[0]?.token, ['bold', 'cyan']).flatMap((line) => wrapLine(line, width));
    case 'paragraph_open':
      return inlineLines(children[0]?.token, []).flatMap((line) => wrapLine(line, width));
    case 'bullet_list_open':
    case 'ordered_list_open':
      return children.flatMap((item) => listItemLines(item, width));
    case 'blockquote_open':
      return blockLines(children, width - 2).map((line) => [span('│ ', 'dim'), ...line]);
    case 'table_open':
      return tableLines(children, width);
    case 'hr':
      return [[span('─'.repeat(Math.max(1, width)), 'dim')]];
    case 'html_block':
      return verbatim(token.content.replace(/<!--[\s\S]*?-->/g, '').trim(), width, 'dim');
    default:
      return verbatim(token.content, width - 2, 'yellow').map((line) => [span('  '), ...line]);
  }
}

function verbatim(text: string, width: number, style: Style): Line[] {
  const lines = text === '' ? [] : text.trimEnd().replaceAll('\t', '  ').split('\n');
  return lines.flatMap((line) => wrapLine([span(line, style)], width));
}

function listItemLines({ token, children }: Block, width: number): Line[] {
  const first = children[0]?.children[0]?.token.children?.[0];
  const box = first?.type === 'text' ? /^\[([ xX])\] /.exec(first.content) : null;
  if (first && box) first.content = first.content.slice(box[0].length);
  const bullet = span(token.info ? `${token.info}. ` : '• ', 'dim');
  const marker = !box ? bullet : box[1] === ' ' ? span('[ ] ') : span('[x] ', 'green');
  const indent = span(' '.repeat(marker.text.length));
  const [head = [], ...rest] = blockLines(children, width - marker.text.length);
  return [[marker, ...head], ...rest.map((line) => [indent, ...line])];
}

/** Cells wrap within their column. With too many columns for that, each row becomes a list. */
function tableLines(sections: Block[], width: number): Line[] {
  const rows = sections
    .flatMap(({ children }) => children)
    .map((row, index) =>
      row.children.map((cell) => inlineLines(cell.children[0]?.token, index ? [] : ['bold']).flat()),
    );
  const [heads = [], ...body] = rows;
  const whole = heads.map((_, column) => rows.reduce((most, row) => Math.max(most, widthOf(row[column] ?? [])), 2));
  const room = width - 2 * (heads.length - 1);
  const least = whole.map((each) => Math.min(each, 8));
  if (sum(least) > room && body.length > 0) {
    const named = (cell: Line, column: number): Line[] =>
      wrapLine([...(heads[column] ?? []), span(': '), ...cell], width);
    return body.flatMap((row) => [[], ...row.flatMap(named)]).slice(1);
  }
  const widths = widen(least, whole, room);
  return rows.flatMap((row) => {
    const cells = widths.map((each, column) => wrapLine(row[column] ?? [], each));
    return Array.from({ length: Math.max(...cells.map(({ length }) => length)) }, (_, line) =>
      widths.flatMap((each, column) => [span(column ? '  ' : ''), ...spread(cells[column]?.[line] ?? [], [], each)]),
    );
  });
}

function inlineLines(inline: Token | undefined, base: Style[]): Line[] {
  const lines: Line[] = [[]];
  const styles = [...base];
  const add = (text: string, ...more: Style[]): unknown =>
    lines.at(-1)?.push(span(text.replace(/[\t\n]/g, ' '), ...styles, ...more));
  let address = '';
  for (const token of inline?.children ?? []) {
    if (token.type === 'link_open') address = token.markup === 'autolink' ? '' : String(token.attrGet('href') ?? '');
    if (token.nesting > 0) styles.push(MARKS[token.tag] ?? 'italic');
    else if (token.nesting < 0) styles.pop();
    else if (token.type === 'hardbreak' || /^<br\s*\/?>$/i.test(token.content)) lines.push([]);
    else if (token.type === 'softbreak') add(' ');
    else if (token.type === 'code_inline') add(token.content, 'yellow');
    else if (token.type === 'image') add(`[image: ${token.content || token.attrGet('src')}]`, 'dim');
    else if (token.type !== 'html_inline' || !token.content.startsWith('<!--')) add(token.content);
    if (token.type === 'link_close' && address) add(` (${address})`, 'dim');
  }
  return lines;
}
