import { Hono } from 'hono';
import type { Backend } from '../app.ts';
import { readParameters, wholeNumber } from '../http/input.ts';
import { boardJson } from '../views/board.ts';
import { projectJson } from '../views/project.ts';
import { FILTERS } from './filter.ts';

export function boardRoutes({ service, policy }: Backend): Hono {
  return new Hono()
    .get('/project', async (c) => c.json(projectJson(await service.load(), policy.readOnly === true)))
    .get('/board', async (c) => {
      const { limit, ...filters } = readParameters(c.req, [...FILTERS, 'limit']);
      const view = await service.getBoard(filters, { cards: wholeNumber('limit', limit) ?? Number.POSITIVE_INFINITY });
      return c.json(boardJson(await service.lastLoaded(), view));
    })
    .get('/states', async (c) => c.json(await service.getStates(readParameters(c.req, ['board', 'type']))));
}
