import { createHash } from 'node:crypto';
import { type ColumnView, counted, groupBy, type Item, itemsWithDetails } from '@yurtle-kanban/board';
import { localMinute } from '@yurtle-kanban/board/reports';
import type { Derive, Subject } from '../subject.ts';
import { itemCard } from './card.ts';
import { html, type Markup } from './markup.ts';
import { itemPanel } from './panel.ts';
import { SCRIPT } from './script.ts';
import { STYLE } from './style.ts';

/** One page that needs nothing else. Its script only filters: an item opens by its link, as `:target`. */
export async function boardPage({ board, view, items, now }: Subject, derive: Derive): Promise<string> {
  const prose = await derive({ name: 'html-prose', load: async () => (await import('./prose.ts')).itemProse }, items);
  const relations = groupBy(
    items.flatMap(({ id, related }) => related.map((to) => ({ id, to }))),
    ({ to }) => board.find(to)?.path,
  );
  const anchors = anchorsOf(items);
  const headings = new Map(view.columns.map(({ id, name }) => [id, name]));
  const panels = itemsWithDetails(board, items).map((item, index) =>
    itemPanel(item, prose[index], {
      board,
      anchors,
      members: relations.get(item.path)?.map(({ id }) => id) ?? [],
      statusName: headings.get(item.column) ?? item.status,
    }),
  );
  const policy = `default-src 'none'; base-uri 'none'; style-src '${digest(STYLE)}'; script-src '${digest(SCRIPT)}'`;
  const open = items.filter(({ finished }) => !finished).length;
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<title>${view.name}</title>
<style>${{ markup: STYLE }}</style>
</head>
<body>
<header class="top">
<div><h1>${view.name}</h1>
<p>${counted(items.length, 'item')} · ${open} open · as of <time id="generated">${localMinute(now)}</time></p></div>
<div class="filter" role="search" hidden><output></output><input type="search" aria-label="Filter items" placeholder="Filter by text, @person or #tag"></div>
</header>
<nav class="jump" aria-label="Columns">${view.columns.map(({ name, items: held }, index) => html`<a href="#column-${index}">${name} <b>${held.length}</b></a>`)}</nav>
<main class="board">
${view.columns.map((column, index) => columnSection(column, index, anchors))}</main>
${panels}<script>${{ markup: SCRIPT }}</script>
</body>
</html>
`.markup;
}

function columnSection(column: ColumnView, index: number, anchors: ReadonlyMap<string, string>): Markup {
  const { name, status, items, exceeded } = column;
  return html`<section class="column${exceeded.length > 0 && ' wip-exceeded'}" id="column-${index}" data-status="${status}">
<h2>${name} <span class="count">${items.length}</span>${wipBadge(column)}</h2>
<div class="cards">${items.map((item) => itemCard(item, anchors.get(item.path) ?? ''))}</div>
</section>
`;
}

function wipBadge({ wipLimit, typeLimits, exceeded }: ColumnView): Markup | false {
  const byType = Object.entries(typeLimits ?? {}).filter(([, limit]) => limit !== null);
  const limits = typeLimits
    ? byType.map(([type, limit]) => `${limit} ${type === '_default' ? 'other' : type}`).join(', ')
    : wipLimit;
  return !!limits && html` <span class="wip-badge">${exceeded.length > 0 ? 'over limit' : 'limit'} ${limits}</span>`;
}

/** The fragment that opens each item, by path: its ID, unless another file has that too. */
function anchorsOf(items: readonly Item[]): Map<string, string> {
  const firstPaths = new Map(items.toReversed().map(({ id, path }) => [id, path]));
  return new Map(items.map(({ id, path }) => [path, (firstPaths.get(id) === path ? id : path).toWellFormed()]));
}

function digest(text: string): string {
  return `sha256-${createHash('sha256').update(text).digest('base64')}`;
}
