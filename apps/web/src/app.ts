import { KanbanError } from '@yurtle-kanban/core';
import { loadEntries } from '@yurtle-kanban/core/catalogue';
import { Hono } from 'hono';
import type { Backend } from './backend.ts';
import { type Assets, assetRoutes } from './http/assets.ts';
import { answerError } from './http/errors.ts';
import { limitBody, refuseOtherSites, securityHeaders } from './http/guards.ts';
import { openApi } from './openapi.ts';
import { attachmentRoutes } from './routes/attachments.ts';
import { catalogueRoutes } from './routes/catalogue.ts';
import { chartRoutes } from './routes/charts.ts';
import { eventRoutes } from './routes/events.ts';
import { listingRoutes } from './routes/listings.ts';
import { type McpHandler, mcpRoute } from './routes/mcp.ts';
import { queryRoutes } from './routes/query.ts';
import { readyRoute } from './routes/ready.ts';
import { sparqlRoutes } from './routes/sparql.ts';
import { projectJson } from './views/project.ts';

interface Extras {
  version?: string | undefined;
  mcp?: McpHandler | undefined;
}

export async function createApp(backend: Backend, assets: Assets, { version = '0', mcp }: Extras = {}): Promise<Hono> {
  return new Hono()
    .use(securityHeaders, refuseOtherSites, limitBody)
    .get('/health', async (c) => c.json({ status: 'ok', items: (await backend.service.load()).items.length }))
    .route('/', readyRoute(backend))
    .route('/', mcp ? mcpRoute(backend, mcp) : new Hono())
    .get('/openapi.json', async (c) => {
      const [entries, { answer: config }] = [await loadEntries('http'), await backend.service.run('config.show', {})];
      return c.json(openApi({ entries, config, version, needsKey: false }));
    })
    .get('/api/project', async (c) =>
      c.json(projectJson(await backend.service.load(), backend.policy.readOnly === true)),
    )
    .route('/sparql', sparqlRoutes(backend))
    .route('/api', eventRoutes(backend))
    .route('/api', queryRoutes(backend))
    .route('/api/page', listingRoutes(backend))
    .route('/api', chartRoutes(backend))
    .route('/', await catalogueRoutes(backend))
    .route('/', attachmentRoutes(backend))
    .route('/', assetRoutes(assets))
    .notFound(({ req }) => {
      throw new KanbanError('not_found', `No such route: ${req.method} ${req.path}`);
    })
    .onError((error, c) => answerError(c, error, backend.warn));
}
