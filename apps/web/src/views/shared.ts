import { html, type Markup } from '@yurtle-kanban/exporters/markup';
import type { Content } from '@yurtle-kanban/sharing/content';
import { type LinkJson, readsLeft } from '@yurtle-kanban/sharing/link';

export const GONE = 'This link does not work any more, or never did';

const THINGS = { item: 'An item', view: 'A list of items', secret: 'A secret' };

/** What anyone gets who follows a link, a chat program's preview included. All dead links get the same bytes. */
export function sharePage(link: LinkJson | undefined): string {
  const gone = html`<h1>${GONE}</h1><p class="muted">Ask its sender for a new one.</p>`;
  return html`<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>Shared with you</title>
    <link rel="icon" href="/assets/icon.svg" type="image/svg+xml">
    <link rel="stylesheet" href="/assets/style.css">
    ${link && html`<script type="module" src="/assets/share.js"></script>`}
  </head>
  <body><main class="shared">${link ? invitation(link) : gone}</main></body>
</html>
`.markup;
}

function invitation(link: LinkJson): Markup {
  const { kind, passphrase } = link;
  const left = readsLeft(link);
  return html`<h1>${THINGS[kind]} was shared with you</h1>
    ${left && html`<p class="muted">It can be opened ${left === 1 ? 'only once' : `${left} more times`}.</p>`}
    <noscript>Opening it needs JavaScript.</noscript>
    <form method="post" data-kind="${kind}">
      ${passphrase && html`<label>Passphrase <input name="passphrase" type="password" autocomplete="off" required></label>`}
      <button class="button primary" disabled>Open</button>
    </form>
    <p role="alert"></p>`;
}

export async function sharedHtml(content: Exclude<Content, { kind: 'secret' }>): Promise<string> {
  if (content.kind === 'view') return viewMarkup(content).markup;
  const { markdownToHtml } = await import('@yurtle-kanban/exporters/markdown-html');
  const prose = (text: string, scope?: string): Markup =>
    html`<div class="markdown" dir="auto">${{ markup: markdownToHtml(text, scope) }}</div>`;
  const { id, title, facts, description, comments } = content;
  return html`<p class="id">${id}</p>
    <h1 dir="auto">${title}</h1>
    <dl>${facts.map(([field, value]) => html`<div><dt>${field}</dt><dd>${value}</dd></div>`)}</dl>
    ${prose(description ?? '')}
    ${comments.map(
      ({ author, createdAt, content: text }, index) =>
        html`<section><h2>${author} <span class="muted">${createdAt?.slice(0, 10)}</span></h2>${prose(text, `comment-${index}`)}</section>`,
    )}`.markup;
}

function viewMarkup({ title, fields, rows, total }: Extract<Content, { kind: 'view' }>): Markup {
  const counted = `${rows.length < total ? `The first ${rows.length} of ` : ''}${total} ${total === 1 ? 'item' : 'items'}`;
  return html`<h1>${title}</h1>
    <p class="muted">${counted}</p>
    <div class="markdown"><table tabindex="0">
      <thead><tr>${fields.map((field) => html`<th>${field}</th>`)}</tr></thead>
      <tbody>${rows.map((row) => html`<tr>${row.map((cell) => html`<td dir="auto">${cell}</td>`)}</tr>`)}</tbody>
    </table></div>`;
}
