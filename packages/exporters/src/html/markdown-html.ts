import type { Element, ElementContent, Root } from 'hast';
import type { Html } from 'mdast';
import rehypeSanitize, { defaultSchema } from 'rehype-sanitize';
import rehypeStringify from 'rehype-stringify';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import remarkRehype from 'remark-rehype';
import { unified } from 'unified';
import { visit } from 'unist-util-visit';
import { type BoardLinks, isAttachedPicture, linkToBoard } from './board-links.ts';
import { html } from './markup.ts';
import { isCostlyToParse } from './parse-cost.ts';

export type { BoardLinks };

const processor = unified()
  .use(remarkParse)
  .use(remarkGfm)
  .use(remarkRehype, { clobberPrefix: '', handlers: { html: (_state: unknown, node: Html) => htmlAsText(node) } })
  .use(() => (tree: Root, { data }) => {
    if (data.links) linkToBoard(tree, data.links as BoardLinks);
    visit(tree, 'element', fitIntoPage);
    visit(tree, 'element', (element) => scopeFootnotes(element, String(data.scope)));
  })
  .use(rehypeSanitize, {
    ...defaultSchema,
    // The only IDs are those of footnotes, which have their scope as a prefix.
    clobber: [],
    attributes: { ...defaultSchema.attributes, input: [...(defaultSchema.attributes?.input ?? []), 'ariaLabel'] },
  })
  .use(rehypeStringify);

/**
 * GitHub-flavoured Markdown as HTML that runs nothing and loads nothing: raw HTML stays text and an image becomes a
 * link. Headings start at `h3`, below those of the page around it. `scope` starts the IDs of its footnotes, and must
 * differ among the texts of one page. With `links`, IDs and wiki links are links, and attached images show.
 */
export function markdownToHtml(markdown: string, scope = 'user-content', links?: BoardLinks): string {
  if (isCostlyToParse(markdown)) return asWritten(markdown);
  return String(processor.processSync({ value: markdown, data: { scope, links } }));
}

export function asWritten(markdown: string): string {
  return html`<pre>${markdown}</pre>`.markup;
}

function htmlAsText({ value }: Html): ElementContent | undefined {
  const isOneComment = value.startsWith('<!--') && value.indexOf('-->') === value.trimEnd().length - 3;
  return isOneComment ? undefined : { type: 'text', value };
}

function fitIntoPage(element: Element): void {
  const { tagName, properties } = element;
  if (/^h[1-5]$/.test(tagName)) {
    element.tagName = `h${Math.max(3, Number(tagName[1]) + 1)}`;
  } else if (tagName === 'img' && !isAttachedPicture(element)) {
    element.tagName = 'a';
    element.children = [{ type: 'text', value: String(properties.alt || properties.src) }];
    element.properties = { href: properties.src };
  } else if (tagName === 'input') {
    properties.ariaLabel = properties.checked ? 'Done' : 'Not done';
  }
}

function scopeFootnotes({ properties }: Element, scope: string): void {
  if (properties.id) properties.id = `${scope}-${properties.id}`;
  if (properties.ariaDescribedBy) properties.ariaDescribedBy = [`${scope}-${properties.ariaDescribedBy}`];
  const isFootnoteLink = 'dataFootnoteRef' in properties || 'dataFootnoteBackref' in properties;
  if (isFootnoteLink) properties.href = `#${scope}-${String(properties.href).slice(1)}`;
}
