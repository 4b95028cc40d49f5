import { type BoardView, boardNamed, savedView } from '@yurtle-kanban/board';
import type { Input } from '@yurtle-kanban/core';
import { type Context, Hono } from 'hono';
import { readParameters, wholeNumber } from '../http/input.ts';
import { cardJson } from '../views/board.ts';
import { lanesJson } from '../views/lanes.ts';
import { valueJson } from '../views/listed-card.ts';
import { tableJson } from '../views/table.ts';

const FILTERS = ['board', 'view', 'where', 'open', 'text', 'campaign'] as const;
const MOST_VALUES = 100;
const MOST_FOUND = 20;

/** The catalogue's `board` and `list`, cut to what the page draws. */
export function listingRoutes(): Hono {
  const filterOf = async (c: Context): Promise<Pick<Input<'list'>, (typeof FILTERS)[number]>> => {
    const { board, view, open, text, campaign } = c.req.query();
    const { name } = boardNamed(await c.var.service.getConfig(), board);
    return { board: name, view, text, campaign, where: c.req.queries('where'), open: open ? true : undefined };
  };
  return new Hono()
    .get('/lanes', async (c) => {
      const given = readParameters(c.req, [...FILTERS, 'group_by', 'cards', 'lanes', 'more']);
      const field = given.group_by ?? savedView(await c.var.service.getConfig(), given.view)?.groupBy ?? undefined;
      const cards = wholeNumber('cards', given.cards) ?? (field ? 6 : 32);
      const input = { ...(await filterOf(c)), cards: field ? Number.MAX_SAFE_INTEGER : cards };
      const { answer, board } = await c.var.service.run('board', input);
      // Each starts with `=`, since the lane of items without a value has no name.
      const more = (c.req.queries('more') ?? []).map((value) => value.slice(1));
      const lanes = wholeNumber('lanes', given.lanes) ?? 12;
      return c.json(lanesJson(board, answer[0] as BoardView, { field, cards, lanes, more }));
    })
    .get('/table', async (c) => {
      const given = readParameters(c.req, [...FILTERS, 'group_by', 'sort', 'fields', 'limit']);
      const isSorted = savedView(await c.var.service.getConfig(), given.view)?.sort.length;
      // On most boards the finished work would bury the rest.
      const sort = given.sort ?? (isSorted ? undefined : 'finished');
      const layout = { groupBy: given.group_by, sort, fields: given.fields };
      const limit = wholeNumber('limit', given.limit) ?? 60;
      const { answer, board } = await c.var.service.run('list', { ...(await filterOf(c)), ...layout, limit });
      return c.json(tableJson(board, answer));
    })
    .get('/values', async (c) => {
      const { field = '', text = '', board: name } = readParameters(c.req, ['board', 'field', 'text']);
      const { answer, board } = await c.var.service.run('list', { board: name, groupBy: field, limit: 1 });
      const values = (answer.groups ?? []).map((group) => valueJson(board, field, group));
      const wanted = text.toLowerCase();
      const found = values.filter(
        ({ value, title }) => value && `${value} ${title ?? ''}`.toLowerCase().includes(wanted),
      );
      return c.json(found.slice(0, MOST_VALUES));
    })
    .get('/items', async (c) => {
      const { text = '' } = readParameters(c.req, ['text']);
      const { answer, board } = await c.var.service.run('list', { text, sort: 'finished', limit: MOST_FOUND });
      const named = text.trim() ? board.find(text) : undefined;
      return c.json([...new Set([...(named ? [named] : []), ...answer.items])].map((item) => cardJson(board, item)));
    });
}
