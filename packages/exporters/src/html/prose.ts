import { type Comment, readBody } from '@yurtle-kanban/yurtle/text';
import { markdownToHtml } from './markdown-html.ts';
import { html, type Markup } from './markup.ts';

/** The description and comments in the text of an item's file. */
export function itemProse(text: string): Markup {
  const { description, comments } = readBody(text);
  return html`${description && prose(description)}${comments.length > 0 && html`\n<h3>Comments</h3>${comments.map(comment)}`}`;
}

function comment({ author, createdAt, content }: Comment): Markup {
  const time = createdAt?.slice(0, 16).replace('T', ' ');
  return html`<section class="comment"><p><b>${author}</b> ${time}</p>${prose(content)}</section>`;
}

function prose(markdown: string): Markup {
  return html`<div class="prose" dir="auto">${{ markup: markdownToHtml(markdown) }}</div>`;
}
