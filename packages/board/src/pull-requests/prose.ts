import MarkdownIt from 'markdown-it';

/** The text of one paragraph, heading or table cell, as a reader sees it. */
export interface ProseBlock {
  readonly text: string;
  /** How many lists it is inside. */
  readonly depth: number;
  /** It is the first block of a list's entry. */
  readonly startsEntry: boolean;
}

/** Stands where code was, so that the words on either side do not become neighbours. */
const GAP = '\uFFFC';
/** Where a comment runs on past its block of HTML, its end is rendered as text. */
const COMMENT = /<!--.*?(?:-->|--&gt;|$)/;
const TAG = /<(?<slash>\/?)(?<tag>[a-z][a-z\d-]*)(?![a-z\d-])[^<>"]*(?:"[^<"]*"[^<>"]*)*>/;
const PIECE = new RegExp(`${COMMENT.source}|${TAG.source}|(?<words>[^<]+|<)`, 'gis');
const GAP_TAG = /^(?:img|sub|sup)$/;
const BLOCK_TAG = /^(?:p|h[1-6]|[uod]l|li|d[dt]|t[dh]|div|details|summary|blockquote|pre|hr)$/;

// Anyone can write a pull request, and markdown-it bounds its work on deeply nested markup.
const markdown = new MarkdownIt({ html: true });

/**
 * The prose of a Markdown text, without its code and HTML comments. It is read from the rendered HTML, since a comment
 * or a `<pre>` may span several of Markdown's blocks.
 */
export function proseBlocks(source: string): ProseBlock[] {
  const blocks: ProseBlock[] = [];
  let text = '';
  let depth = 0;
  let startsEntry = false;
  let openCode = 0;
  const endBlock = (): void => {
    if (text.trim() !== '') {
      blocks.push({ text: text.trim(), depth, startsEntry });
      startsEntry = false;
    }
    text = '';
  };

  for (const { groups: { slash, tag, words } = {} } of markdown.render(source).matchAll(PIECE)) {
    const name = tag?.toLowerCase() ?? '';
    const step = slash ? -1 : 1;
    if (BLOCK_TAG.test(name)) endBlock();
    if (name === 'ul' || name === 'ol') depth += step;
    else if (name === 'li') startsEntry = !slash;
    else if (name === 'code' || name === 'pre') openCode = Math.max(0, openCode + step);
    if (openCode > 0 || GAP_TAG.test(name)) text += GAP;
    else if (name === 'br') text += '\n';
    else if (words) text += words.replace(/&#?\w+;/g, (entity) => markdown.utils.unescapeAll(entity));
  }
  endBlock();
  return blocks;
}
