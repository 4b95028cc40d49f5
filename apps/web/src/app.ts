import { KanbanError, type KanbanService, type WriteOptions } from '@yurtle-kanban/core';
import { Hono } from 'hono';
import { type Assets, assetRoutes } from './http/assets.ts';
import { answerError } from './http/errors.ts';
import { limitBody, refuseOtherSites, securityHeaders } from './http/guards.ts';
import type { ChangeFeed } from './live/change-feed.ts';
import { boardRoutes } from './routes/board.ts';
import { chartRoutes } from './routes/charts.ts';
import { eventRoutes } from './routes/events.ts';
import { itemRoutes } from './routes/items.ts';
import { queryRoutes } from './routes/query.ts';
import { sparqlRoutes } from './routes/sparql.ts';
import { writeRoutes } from './routes/writes.ts';

export interface WritePolicy extends Pick<WriteOptions, 'commit' | 'push'> {
  readOnly?: boolean | undefined;
}

/** What the routes work with. */
export interface Backend {
  service: KanbanService;
  changes: ChangeFeed;
  policy: WritePolicy;
  /** Tells whoever started the server. */
  warn(message: string): void;
}

export function createApp(backend: Backend, assets: Assets): Hono {
  return new Hono()
    .use(securityHeaders, refuseOtherSites, limitBody)
    .get('/health', async (c) => c.json({ status: 'ok', items: (await backend.service.load()).items.length }))
    .route('/api', boardRoutes(backend))
    .route('/sparql', sparqlRoutes(backend))
    .route('/api', eventRoutes(backend))
    .route('/api', queryRoutes(backend))
    .route('/api', chartRoutes(backend))
    .route('/api/items', itemRoutes(backend))
    .route('/api/items', writeRoutes(backend))
    .route('/', assetRoutes(assets))
    .notFound(({ req }) => {
      throw new KanbanError('not_found', `No such route: ${req.method} ${req.path}`);
    })
    .onError((error, c) => answerError(c, error, backend.warn));
}
