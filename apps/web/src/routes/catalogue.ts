import { allows } from '@yurtle-kanban/access/authorise';
import { KEEPS_THE_DOOR } from '@yurtle-kanban/access/policy';
import { offeredOn } from '@yurtle-kanban/board/catalogue';
import { KanbanError, type WriteResult } from '@yurtle-kanban/core';
import {
  describeEntry,
  type Entry,
  type EntryName,
  isWrite,
  loadEntries,
  loadEntry,
  loadOffered,
  offeredOnly,
  refuseWithheld,
} from '@yurtle-kanban/core/catalogue';
import { type Context, Hono } from 'hono';
import { catalogueFor } from '../access/offered.ts';
import type { Backend } from '../backend.ts';
import { HttpError } from '../http/errors.ts';
import { readInput, readTextInput } from '../http/input.ts';
import { askedOptions, noteWarningsOfFailure, outcomeResponse, wantsOutcome } from '../http/outcome.ts';
import { collectingWarnings } from '../http/warnings.ts';
import { PAGE_VIEWS, type PageView } from '../views/page-views.ts';

const PAGE_SIZE = 50;
const LARGEST_PAGE = 1000;

/** Every entry at `/api/run/NAME`, and some at a route of their own too. */
export async function catalogueRoutes(backend: Backend): Promise<Hono> {
  const entries = await loadEntries('http');
  const routes = new Hono()
    .get('/api/catalogue', async (c) => {
      const { entries: offered, config } = await catalogueFor(c);
      return c.json(offered.map(([name, entry]) => describeEntry(name, entry, config, 'http')));
    })
    .on(['GET', 'POST'], '/api/run/:name', async (c) => {
      const [name, entry] = await entryFor(c, c.req.param('name'));
      if (c.req.method !== 'POST' && entry.effect !== 'read') throw new HttpError(405, 'usage', `${name} needs a POST`);
      return answer(backend, c, name, entry, {});
    });
  for (const [name, entry] of entries) {
    const [method, path] = entry.route?.split(' ') ?? [];
    if (!method || !path) continue;
    routes.on(method, path, async (c) => {
      const inPath = readTextInput(
        entry.params,
        Object.entries<string>(c.req.param()).map(([key, text]) => [key, [text]]),
      );
      if (name === 'create') c.status(201);
      return answer(backend, c, name, entry, inPath, PAGE_VIEWS[name]);
    });
  }
  return routes;
}

/** With a key, it is the service that refuses what HTTP withholds, so that the audit log has it. */
async function entryFor({ var: { caller, service } }: Context, given: string): Promise<[EntryName, Entry]> {
  if (!caller) return loadOffered('http', given, service);
  const name = given.trim().replaceAll(' ', '.') as EntryName;
  const entry = await loadEntry(name, service);
  if (!allows(caller, name, entry)) await service.run(name, {});
  return [name, entry];
}

async function answer(
  { policy }: Backend,
  c: Context,
  name: EntryName,
  entry: Entry,
  inPath: object,
  view?: PageView,
): Promise<Response> {
  const { service, caller } = c.var;
  if (!caller && KEEPS_THE_DOOR.includes(name))
    throw new HttpError(
      403,
      'refused',
      `${name} needs an admin key, and this server asks for none`,
      'Run it in the clone.',
    );
  if (!caller && entry.effect !== 'read' && policy.readOnly)
    throw new HttpError(403, 'refused', 'This board is served read-only');
  const hasBody = c.req.method !== 'GET' && c.req.method !== 'HEAD';
  const given = hasBody
    ? await readInput(c.req)
    : readTextInput(offeredOn('http', entry.params), Object.entries(c.req.queries()));
  if (!caller) refuseWithheld('http', entry, given);
  const isForClient = wantsOutcome(c.req);
  const input = isForClient ? { ...given, ...inPath } : paged(entry, { ...given, ...inPath });
  // HTTP has no sessions, so programs are told apart by the name that they give themselves.
  const client = c.req.header('User-Agent') ?? '';
  if (view) return c.json(await view(service, input, { client }));
  // Who acts and how a change is recorded is for whoever started the server to say.
  const options = {
    ...(isForClient && askedOptions(c.req)),
    commit: policy.commit,
    push: policy.push,
    signal: c.req.raw.signal,
    client,
    mayRun: offeredOnly('http', service),
  };
  const warnings: string[] = [];
  const outcome = await collectingWarnings(warnings, () => service.run(name, input, options)).catch(async (error) => {
    if (isForClient) await noteWarningsOfFailure(c, error, warnings);
    throw error;
  });
  if (isForClient) return outcomeResponse(c, outcome, warnings);
  const json = (await outcome.json()) as object;
  return c.json(
    isWrite(entry) ? { ...json, hash: (outcome.answer as WriteResult).item?.hash ?? null, warnings } : json,
  );
}

function paged({ params }: Entry, input: { limit?: unknown }): object {
  if (!params.limit || !params.after) return input;
  const { limit = PAGE_SIZE } = input;
  if (typeof limit !== 'number' || (limit >= 1 && limit <= LARGEST_PAGE)) return { ...input, limit };
  throw new KanbanError('invalid_input', `The limit should be a whole number from 1 to ${LARGEST_PAGE}, not ${limit}`);
}
