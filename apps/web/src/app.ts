import { KanbanError } from '@yurtle-kanban/core';
import { Hono } from 'hono';
import { identifyCaller } from './access/caller.ts';
import { catalogueFor, keyJson } from './access/offered.ts';
import type { Backend } from './backend.ts';
import { type Assets, assetRoutes } from './http/assets.ts';
import { answerError } from './http/errors.ts';
import { limitBody, refuseOtherSites, securityHeaders } from './http/guards.ts';
import { idempotency } from './http/idempotency.ts';
import { openApi } from './openapi.ts';
import { attachmentRoutes } from './routes/attachments.ts';
import { catalogueRoutes } from './routes/catalogue.ts';
import { chartRoutes } from './routes/charts.ts';
import { eventRoutes } from './routes/events.ts';
import { listingRoutes } from './routes/listings.ts';
import { type McpHandler, mcpRoute } from './routes/mcp.ts';
import { queryRoutes } from './routes/query.ts';
import { readyRoute } from './routes/ready.ts';
import { sessionRoutes } from './routes/session.ts';
import { shareRoutes } from './routes/share-links.ts';
import { sparqlRoutes } from './routes/sparql.ts';
import { projectJson } from './views/project.ts';

interface Extras {
  version?: string | undefined;
  mcp?: McpHandler | undefined;
}

export async function createApp(backend: Backend, assets: Assets, { version = '0', mcp }: Extras = {}): Promise<Hono> {
  const open = new Hono()
    .get('/health', async (c) =>
      c.json({ status: 'ok', ...(!backend.door && { items: (await backend.service.load()).items.length }) }),
    )
    .route('/', readyRoute(backend))
    .route('/api', sessionRoutes(backend))
    .route('/', shareRoutes(backend))
    .route('/', assetRoutes(assets));
  return new Hono()
    .use(securityHeaders, refuseOtherSites(backend.exposure), limitBody, backend.stopping.middleware)
    .route('/', open)
    .use(identifyCaller(backend), idempotency())
    .route('/', mcp ? mcpRoute(backend, mcp) : new Hono())
    .get('/openapi.json', async (c) =>
      c.json(openApi({ ...(await catalogueFor(c)), version, needsKey: backend.door !== undefined })),
    )
    .get('/api/project', async (c) =>
      c.json(projectJson(await c.var.service.load(), backend.policy.readOnly === true, await keyJson(c))),
    )
    .route('/sparql', sparqlRoutes())
    .route('/api', eventRoutes(backend))
    .route('/api', queryRoutes())
    .route('/api/page', listingRoutes())
    .route('/api', chartRoutes())
    .route('/', await catalogueRoutes(backend))
    .route('/', attachmentRoutes())
    .notFound(({ req }) => {
      throw new KanbanError('not_found', `No such route: ${req.method} ${req.path}`);
    })
    .onError((error, c) => answerError(c, error, backend.warn));
}
