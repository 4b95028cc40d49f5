import { KanbanError } from '@yurtle-kanban/core';
import { Hono } from 'hono';
import type { Backend } from '../app.ts';
import { readParameters } from '../http/input.ts';
import { itemsAnswerJson, MOST_ROWS, resultJson } from '../views/answer.ts';

export function queryRoutes({ service }: Backend): Hono {
  return new Hono()
    .get('/queries', async (c) => c.json(await service.graph.savedQueries()))
    .get('/query', async (c) => {
      const { q, sparql } = readParameters(c.req, ['q', 'sparql']);
      const { signal } = c.req.raw;
      if ((q === undefined) === (sparql === undefined)) {
        throw new KanbanError('invalid_input', 'Give either a question as q, or a query as sparql');
      }
      if (sparql !== undefined) {
        const result = await service.graph.query(sparql, { signal });
        return c.json(resultJson(await service.lastLoaded(), result, { sparql, saved: null }));
      }
      const answer = await service.search.ask(q ?? '', { top: MOST_ROWS });
      if (answer.kind === 'items') return c.json(itemsAnswerJson(await service.lastLoaded(), answer));
      const result = await service.graph.runSaved(answer.name, { bindings: answer.bindings, signal });
      return c.json(resultJson(await service.lastLoaded(), result, { sparql: answer.sparql, saved: answer.name }));
    });
}
