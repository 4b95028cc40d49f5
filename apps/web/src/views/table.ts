import type { Board, ListPage } from '@yurtle-kanban/board';
import { findField } from '@yurtle-kanban/board/fields';
import type { ListedCard, TableJson } from '../listings.ts';
import { cardMaker, titleOf, valueJson } from './listed-card.ts';

const USUAL_FIELDS = ['id', 'title', 'column', 'priority', 'assignee', 'tags', 'due', 'estimate'];

export function tableJson(board: Board, page: ListPage): TableJson {
  const { items, total, groupBy = null } = page;
  const named = (page.fields ?? USUAL_FIELDS).map((name) => findField(board.config, name)?.name ?? name);
  // A row is opened and known by these two.
  const fields = [...new Set(['id', 'title', ...named])];
  const cards = items.map(cardMaker(board, items, fields));
  const groups = page.groups ?? [{ value: null, count: total, estimate: 0, positions: [...items.keys()] }];
  const links = fields.filter((name) => name !== 'id' && findField(board.config, name)?.kind === 'item');
  const ids = cards.flatMap(({ values }) => links.flatMap((name) => values[name] ?? []).map(String));
  return {
    total,
    fields,
    group_by: groupBy,
    groups: groups
      .filter(({ positions }) => positions.length > 0)
      .map((group) => ({
        ...valueJson(board, groupBy ?? '', group),
        estimate: group.estimate,
        cards: group.positions.map((position) => cards[position] as ListedCard),
      })),
    titles: Object.fromEntries(ids.map((id) => [id, titleOf(board, id) ?? ''])),
  };
}
