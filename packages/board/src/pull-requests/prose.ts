import MarkdownIt, { type Token } from 'markdown-it';

/** The text of one paragraph, heading or table cell, as a reader sees it. */
export interface ProseBlock {
  readonly text: string;
  /** How many lists it is inside. */
  readonly depth: number;
}

/** Stands where code was, so that the words on either side do not become neighbours. */
const GAP = '\uFFFC';

// Anyone can write a pull request, and markdown-it bounds its work on deeply nested markup.
const markdown = new MarkdownIt({ html: true });

/** The prose of a Markdown text, without its code and HTML comments. */
export function proseBlocks(text: string): ProseBlock[] {
  const blocks: ProseBlock[] = [];
  let depth = 0;
  for (const token of markdown.parse(text, {})) {
    if (token.type === 'list_item_open' || token.type === 'list_item_close') depth += token.nesting;
    if (token.type === 'fence' || token.type === 'code_block') blocks.push({ text: GAP, depth });
    if (token.type !== 'inline' && token.type !== 'html_block') continue;
    const prose = withoutHtml(token.children?.map(inlineText).join('') ?? token.content).trim();
    if (prose) blocks.push({ text: prose, depth });
  }
  return blocks;
}

function inlineText({ type, content }: Token): string {
  if (type === 'softbreak' || type === 'hardbreak') return '\n';
  if (type === 'code_inline' || type === 'image') return GAP;
  return content;
}

function withoutHtml(html: string): string {
  return html
    .replace(/<!--.*?(?:-->|$)/gs, ' ')
    .replace(/<(code|pre)\b.*?(?:<\/\1>|$)/gis, GAP)
    .replace(/<\/?[a-z][^<>]*>/gi, ' ');
}
