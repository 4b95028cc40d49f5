import { type Backing, KanbanError, type KanbanService } from '@yurtle-kanban/core';
import { loadEntry, offeredOnly } from '@yurtle-kanban/core/catalogue';
import { type Context, Hono } from 'hono';
import { countAsHeartbeat } from '../access/heartbeats.ts';
import type { Backend } from '../backend.ts';
import { HttpError } from '../http/errors.ts';
import { readParameters } from '../http/input.ts';
import { collectingWarnings } from '../http/warnings.ts';

/** Answers one request by MCP's Streamable HTTP. The command line hands it over, since apps do not import each other. */
export type McpHandler = (
  request: Request,
  client: {
    service: KanbanService;
    /** Whether a call that names no agent still has a name of its own. */
    hasAgent: boolean;
    lean: boolean;
    collectingWarnings: typeof collectingWarnings;
  },
) => Promise<Response>;

export function mcpRoute(backend: Backend, handler: McpHandler): Hono {
  return new Hono().all('/mcp', countAsHeartbeat(backend), (c) => {
    if (c.req.method !== 'POST') {
      c.header('Allow', 'POST');
      throw new HttpError(405, 'usage', '/mcp needs a POST', 'It keeps no sessions, and so has no stream of its own.');
    }
    const { agent, lean = 'false' } = readParameters(c.req, ['agent', 'lean']);
    const service = c.var.service.through((inner) => underPolicy(inner, backend, c, agent || undefined));
    return handler(c.req.raw, {
      service,
      hasAgent: Boolean(c.var.caller ?? agent),
      lean: lean !== 'false' && lean !== '0',
      collectingWarnings,
    });
  });
}

/** A tool can do no more than a request to `/api/run`. */
function underPolicy(inner: Backing, { policy }: Backend, c: Context, named: string | undefined): Backing {
  const settings = { getConfig: () => inner.config() };
  const overHttp = offeredOnly('http', settings);
  return {
    ...inner,
    async run(name, input, options = {}, leniency) {
      // The tools' schemas are made from the settings.
      if (name === 'config.show') return { answer: await inner.config() } as never;
      await overHttp(name, Object.fromEntries(Object.entries(input).filter(([, value]) => value !== undefined)));
      if (!c.var.caller && policy.readOnly && (await loadEntry(name, settings)).effect !== 'read')
        throw new KanbanError('refused', 'This board is served read-only');
      const mayRun = async (other: string, its: object): Promise<void> => {
        await overHttp(other, its);
        await options.mayRun?.(other, its);
      };
      const client = c.req.header('User-Agent') ?? '';
      const agent = options.agent ?? named;
      return inner.run(
        name,
        input,
        { ...options, agent, commit: policy.commit, push: policy.push, client, mayRun },
        leniency,
      );
    },
  };
}
