import { DEFAULT_PRIORITY, type Item, PRIORITIES } from '@yurtle-kanban/board';
import { html, type Markup } from './markup.ts';

const TAGS_ON_A_CARD = 3;

export function itemCard({ id, type, title, assignee, tags, ...item }: Item, anchor: string): Markup {
  const priority = PRIORITIES.find((known) => known === item.priority?.toLowerCase()) ?? DEFAULT_PRIORITY;
  return html`<a class="card priority-${priority}" href="#${encodeURIComponent(anchor)}">
<div class="card-id"><span class="type">${type.toUpperCase()}</span> ${id}${priority !== DEFAULT_PRIORITY && html` <span class="priority">${priority}</span>`}</div>
<div class="card-title" dir="auto">${title}</div>
<div class="card-meta">${assignee && html`<span class="assignee">@${assignee.replace(/^@/, '')}</span> `}${tagList(tags.slice(0, TAGS_ON_A_CARD))}</div>
</a>`;
}

export function tagList(tags: readonly string[]): Markup[] {
  return tags.map((tag) => html`<span class="tag">${tag}</span> `);
}
