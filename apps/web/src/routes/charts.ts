import { boardNamed, unknownChoice } from '@yurtle-kanban/board';
import { Hono } from 'hono';
import type { FlowJson } from '../contract.ts';
import { readParameters, wholeNumber } from '../http/input.ts';
import { graphJson } from '../views/graph.ts';
import { statusNames } from '../views/statuses.ts';

const KINDS = ['dependencies', 'research'] as const;
const LONGEST_PERIOD = 3660;

export function chartRoutes(): Hono {
  return new Hono()
    .get('/graph', async (c) => {
      const { kind: name, finished, ...view } = readParameters(c.req, ['board', 'kind', 'focus', 'finished']);
      const kind = KINDS.find((known) => known === name);
      if (name !== undefined && !kind) throw unknownChoice('kind of graph', name, KINDS);
      const { answer: research, board } = await c.var.service.run('hdd.map', {});
      return c.json(graphJson(board, research, { ...view, kind, finished: finished === 'true' }));
    })
    .get('/flow', async (c) => {
      const parameters = readParameters(c.req, ['board', 'days']);
      const days = wholeNumber('days', parameters.days, LONGEST_PERIOD) ?? 90;
      const settings = boardNamed(await c.var.service.getConfig(), parameters.board);
      const flow = await c.var.service.process.flow({ board: settings.name, days });
      const metrics = await c.var.service.process.metrics({ board: settings.name, weeks: Math.ceil(days / 7) });
      const answer: FlowJson = {
        statuses: statusNames(settings),
        days: flow.days,
        cycle_times: flow.cycleTimes,
        metrics,
      };
      return c.json(answer);
    });
}
