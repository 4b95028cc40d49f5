import { createHash } from 'node:crypto';
import { type Comment, readBody } from '@yurtle-kanban/yurtle/text';
import { markdownToHtml } from './markdown-html.ts';
import { html, type Markup } from './markup.ts';

/** The description and comments in the text of an item's file. */
export function itemProse(text: string): Markup {
  const { description, comments } = readBody(text);
  // The result is cached by the file's content, so nothing else may tell its footnotes from another item's.
  const scope = `note-${createHash('sha256').update(text).digest('hex').slice(0, 12)}`;
  const sections = comments.map((each, index) => comment(each, `${scope}-${index}`));
  return html`${description && prose(description, scope)}${sections.length > 0 && html`\n<h3>Comments</h3>${sections}`}`;
}

function comment({ author, createdAt, content }: Comment, scope: string): Markup {
  const time = createdAt?.slice(0, 16).replace('T', ' ');
  return html`<section class="comment"><p><b>${author}</b> ${time}</p>${prose(content, scope)}</section>`;
}

function prose(markdown: string, scope: string): Markup {
  return html`<div class="prose" dir="auto">${{ markup: markdownToHtml(markdown, scope) }}</div>`;
}
