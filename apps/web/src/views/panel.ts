import {
  type Board,
  type BoardConfig,
  dependants,
  findTarget,
  type Item,
  type ItemView,
  idKey,
  itemViewJson,
  readStatus,
  type Status,
} from '@yurtle-kanban/board';
import { type HistoryEntry, readChecklist } from '@yurtle-kanban/yurtle/text';
import type { PanelJson } from '../contract.ts';
import { cardJson } from './board.ts';
import { fieldValuesJson } from './fields.ts';
import { statusNames } from './statuses.ts';

/** An item as the command line's JSON gives it, and what it takes to show and edit it. */
export async function panelJson(board: Board, item: ItemView, history: readonly HistoryEntry[]): Promise<PanelJson> {
  const { markdownToHtml } = await import('@yurtle-kanban/exporters/markdown-html');
  const settings = board.settingsOf(item);
  const json = itemViewJson(item);
  const criterionAt = new Map(item.criteria.map(({ line, number }) => [line, number]));
  return {
    ...json,
    board: item.board,
    path: item.path,
    hash: item.hash,
    status_names: statusNames(settings),
    statuses: offeredStatuses(settings, item),
    history: history.map(({ status, at, by }) => ({ status: readStatus(status, settings.theme) ?? null, at, by })),
    field_values: fieldValuesJson(board, item),
    description_html: markdownToHtml(item.description ?? ''),
    comments: json.comments.map((comment, index) => ({
      ...comment,
      content_html: markdownToHtml(comment.content, `comment-${index}`),
    })),
    checkboxes: readChecklist(board.readText(item)).map(({ line }) => criterionAt.get(line) ?? null),
    links: linksOf(board, item),
  };
}

/** Those of its board's columns, and any other that it is in or can move to. */
function offeredStatuses({ columns }: BoardConfig, item: ItemView): Status[] {
  return [...new Set([...columns.flatMap(({ status }) => status ?? []), item.status, ...item.nextStatuses])];
}

function linksOf(board: Board, item: Item): PanelJson['links'] {
  const key = idKey(item.id);
  const relatives = board.items.filter(({ related }) => related.some((id) => idKey(id) === key));
  const idsByRelation = {
    depends_on: item.dependsOn,
    blocks: dependants(board, item).map(({ id }) => id),
    related: item.related.concat(relatives.map(({ id }) => id)),
    superseded_by: item.supersededBy,
  };
  return Object.entries(idsByRelation).flatMap(([relation, ids]) =>
    [...new Map(ids.map((id) => [idKey(id), id])).values()].map((id) => {
      const target = findTarget(board, id);
      return { relation, id: target?.id ?? id, card: target ? cardJson(board, target) : null };
    }),
  );
}
