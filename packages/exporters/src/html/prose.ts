import { createHash } from 'node:crypto';
import { type Comment, readBody } from '@yurtle-kanban/yurtle/text';
import { asWritten, markdownToHtml } from './markdown-html.ts';
import { html, type Markup } from './markup.ts';

/** remark needs a fifth of a millisecond to start on a text, and a file can hold a hundred thousand comments. */
const MOST_RENDERED_COMMENTS = 2_000;

/** The description and comments in the text of an item's file. */
export function itemProse(text: string): Markup {
  const { description, comments } = readBody(text);
  // The result is cached by the file's content, so nothing else may tell its footnotes from another item's.
  const scope = `note-${createHash('sha256').update(text).digest('hex').slice(0, 12)}`;
  const firstRendered = comments.length - MOST_RENDERED_COMMENTS;
  const sections = comments.map((each, index) =>
    comment(each, index < firstRendered ? asWritten(each.content) : markdownToHtml(each.content, `${scope}-${index}`)),
  );
  return html`${description && prose(markdownToHtml(description, scope))}${sections.length > 0 && html`\n<h3>Comments</h3>${sections}`}`;
}

function comment({ author, createdAt }: Comment, markup: string): Markup {
  const time = createdAt?.slice(0, 16).replace('T', ' ');
  return html`<section class="comment"><p><b>${author}</b> ${time}</p>${prose(markup)}</section>`;
}

function prose(markup: string): Markup {
  return html`<div class="prose" dir="auto">${{ markup }}</div>`;
}
