import { itemJson } from '@yurtle-kanban/core';
import { Hono } from 'hono';
import type { Backend } from '../app.ts';
import { readParameters, wholeNumber } from '../http/input.ts';
import { panelJson } from '../views/panel.ts';
import { FILTERS } from './filter.ts';

const PAGE_SIZE = 50;
const LARGEST_PAGE = 1000;

export function itemRoutes({ service }: Backend): Hono {
  return new Hono()
    .get('/', async (c) => {
      const { limit, after, ...filters } = readParameters(c.req, [...FILTERS, 'limit', 'after']);
      const paging = { after, limit: wholeNumber('limit', limit, LARGEST_PAGE) ?? PAGE_SIZE };
      const { items, total, cursor } = await service.listItems({ ...filters, ...paging });
      return c.json({ items: (await service.getDetails(items)).map(itemJson), total, cursor });
    })
    .get('/:id', async (c) => {
      const item = await service.getItem(c.req.param('id'));
      const board = await service.lastLoaded();
      return c.json(await panelJson(board, item, await service.process.statusHistory(item.id)));
    });
}
