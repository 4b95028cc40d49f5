import {
  answersTo,
  type Board,
  type BoardConfig,
  columnAt,
  columnOf,
  type ItemView,
  itemLinks,
  itemViewJson,
  movesOf,
  readStatus,
  type Status,
} from '@yurtle-kanban/board';
import { subtaskType } from '@yurtle-kanban/board/structure';
import { readSummary } from '@yurtle-kanban/worklog/summary';
import { type HistoryEntry, readChecklist } from '@yurtle-kanban/yurtle/text';
import type { PanelJson } from '../contract.ts';
import { cardJson } from './board.ts';
import { boardLinks, oldIdOf } from './board-links.ts';
import { fieldValuesJson } from './fields.ts';
import { statusNames } from './statuses.ts';

/** An item as the command line's JSON gives it, and what it takes to show and edit it. */
export async function panelJson(
  board: Board,
  item: ItemView & Pick<PanelJson, 'branches' | 'commits'>,
  history: readonly HistoryEntry[],
): Promise<PanelJson> {
  const { markdownToHtml } = await import('@yurtle-kanban/exporters/markdown-html');
  const settings = board.settingsOf(item);
  const json = itemViewJson(item);
  const links = boardLinks(board);
  const criterionAt = new Map(item.criteria.map(({ line, number }) => [line, number]));
  return {
    ...json,
    board: item.board,
    path: item.path,
    hash: item.hash,
    finished: item.finished,
    subtask_type: subtaskType(board, item),
    old_id: oldIdOf(item),
    branches: item.branches,
    commits: item.commits,
    status_names: statusNames(settings),
    statuses: offeredStatuses(settings, item),
    columns: offeredColumns(board, item),
    history: history.map((entry) => moveJson(settings, entry)),
    field_values: fieldValuesJson(board, item),
    description_html: markdownToHtml(item.description ?? '', undefined, links),
    comments: json.comments.map((comment, index) => ({
      ...comment,
      is_worklog: readSummary(comment) !== undefined,
      content_html: markdownToHtml(comment.content, `comment-${index}`, links),
    })),
    checkboxes: readChecklist(board.readText(item)).map(({ line }) => criterionAt.get(line) ?? null),
    links: itemLinks(board, item).map(({ relation, id, target }) => ({
      relation,
      id,
      card: target ? cardJson(board, target) : null,
    })),
  };
}

/** Those of its board's columns, and any other that it is in or can move to. */
function offeredStatuses({ columns }: BoardConfig, item: ItemView): Status[] {
  return [...new Set([...columns.flatMap(({ status }) => status ?? []), item.status, ...item.nextStatuses])];
}

function offeredColumns(board: Board, item: ItemView): PanelJson['columns'] {
  const settings = board.settingsOf(item);
  const all = [...settings.columns, columnOf(settings, item), ...movesOf(board, item).columns];
  return [...new Map(all.map(({ id, name }) => [id, { id, name }])).values()];
}

function moveJson(settings: BoardConfig, { at, by, details, ...entry }: HistoryEntry): PanelJson['history'][number] {
  const status = readStatus(entry.status, settings.theme) ?? null;
  const column = status && columnAt(settings, { status, column: details.column });
  // A column that is gone is named by its ID.
  const heading = details.column && !(column && answersTo(column, details.column)) ? details.column : column?.name;
  return { status, heading: heading ?? null, at, by };
}
