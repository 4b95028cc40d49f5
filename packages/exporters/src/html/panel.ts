import { type Board, type ItemDetails, parseDay, titleCase } from '@yurtle-kanban/board';
import { describeShown, entriesOf, type ShownField, shownFields, type Value } from '@yurtle-kanban/board/fields';
import { tagList } from './card.ts';
import { html, type Markup } from './markup.ts';

interface PanelContext {
  board: Board;
  /** The fragment of each item on the page, by path. */
  anchors: ReadonlyMap<string, string>;
  statusName: string;
  /** The items that name this one as related, such as an epic's children. */
  members: readonly string[];
}

/** Names nothing, so that closing a panel does not scroll the page as a bare `#` would. */
const CLOSED = '#-';

export function itemPanel(item: ItemDetails, prose: Markup | undefined, context: PanelContext): Markup {
  const { id, type, title } = item;
  return html`<aside class="panel" id="${context.anchors.get(item.path)}" aria-label="${id}" tabindex="-1" data-status="${item.status}">
<a class="shade" href="${CLOSED}" tabindex="-1" aria-hidden="true"></a>
<article>
<p class="panel-top"><span>${titleCase(type)} · ${id}</span> <a class="close" href="${CLOSED}">Close</a></p>
<h2 dir="auto">${title}</h2>
<dl>${facts(item, context)}</dl>
${prose}
</article>
</aside>
`;
}

function facts(item: ItemDetails, context: PanelContext): Markup[] {
  const links = (ids: readonly string[]): Markup[] => ids.map((id) => reference(id, context));
  const ticked = item.criteria.filter(({ checked }) => checked).length;
  const rows: [name: string, value: string | Markup[] | null][] = [
    ['Status', [html`<span class="status">${context.statusName}</span>`]],
    ['Resolution', item.resolution],
    ['Priority', item.priority],
    ['Assignee', item.assignee && [html`<span class="assignee">${item.assignee}</span>`]],
    ['Tags', tagList(item.tags)],
    ...shownFields(context.board, item).map((shown): [string, Markup[]] => [shown.label, fieldMarkup(shown, context)]),
    ['Criteria', item.criteria.length > 0 ? `${ticked} of ${item.criteria.length} met` : null],
    ['Created', item.created],
    ['Updated', parseDay(item.updated) === item.created ? null : parseDay(item.updated)],
    ['Depends on', links(item.dependsOn)],
    ['Related', links(item.related)],
    ['Linked from', links(context.members)],
    ['Replaced by', links(item.supersededBy)],
  ];
  return rows.filter(([, value]) => value?.length).map(([name, value]) => html`<dt>${name}</dt> <dd>${value}</dd> `);
}

function fieldMarkup(shown: ShownField, context: PanelContext): Markup[] {
  const entries = shown.fits ? entriesOf(shown.value as Value).map(String) : [];
  switch (shown.fits && shown.field.kind) {
    case 'item':
      return entries.map((id) => reference(id, context));
    case 'list':
      return tagList(entries);
    case 'url':
      return [html`<a href="${shown.text}" rel="noopener noreferrer">${shown.text}</a>`];
    default:
      return [html`${describeShown(shown)}`];
  }
}

function reference(id: string, { board, anchors }: PanelContext): Markup {
  const target = board.find(id);
  const anchor = target && anchors.get(target.path);
  if (!anchor) return html`<div>${id}</div>`;
  return html`<div><a href="#${encodeURIComponent(anchor)}">${target.id}</a> ${target.title}</div>`;
}
