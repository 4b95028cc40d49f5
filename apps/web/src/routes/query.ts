import { KanbanError } from '@yurtle-kanban/core';
import { Hono } from 'hono';
import { readParameters } from '../http/input.ts';
import { itemsAnswerJson, MOST_ROWS, resultJson, tableAnswerJson } from '../views/answer.ts';

/** `query`, as the page shows its answers. */
export function queryRoutes(): Hono {
  return new Hono().get('/query', async (c) => {
    const { q: question, sparql } = readParameters(c.req, ['q', 'sparql']);
    if ((question === undefined) === (sparql === undefined)) {
      throw new KanbanError('invalid_input', 'Give either a question as q, or a query as sparql');
    }
    const { answer, board } = await c.var.service.run(
      'query',
      { question, sparql, top: MOST_ROWS },
      { signal: c.req.raw.signal },
    );
    if (answer.kind === 'items') return c.json(itemsAnswerJson(board, answer));
    if (answer.kind === 'table') return c.json(tableAnswerJson(board, answer));
    return c.json(resultJson(board, answer.result, { sparql: answer.sparql, saved: answer.saved }));
  });
}
