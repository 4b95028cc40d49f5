// The OpenAPI description of the catalogue's routes.
import type { Config } from '@yurtle-kanban/board';
import { arrayOf, type JsonSchema, objectWith, orNull } from '@yurtle-kanban/board/catalogue';
import { describeEntry, type Entry, type EntryName, isWrite } from '@yurtle-kanban/core/catalogue';
import { PAGE_VIEWS } from './views/page-views.ts';

interface Subject {
  entries: readonly [EntryName, Entry][];
  config: Config;
  version: string;
  needsKey: boolean;
}

const ERROR = { $ref: '#/components/schemas/Error' };
const ADDED_TO_WRITES = objectWith({ hash: orNull('string'), warnings: arrayOf('string') }).properties;
const PROBE = objectWith({ status: 'string' });

const COMPONENTS = {
  securitySchemes: { key: { type: 'http', scheme: 'bearer', description: 'A token from `yurtle-kanban keys create`' } },
  schemas: { Error: objectWith({ success: 'boolean', error: 'string', code: 'string', 'hint?': 'string' }) },
  parameters: {
    IdempotencyKey: {
      name: 'Idempotency-Key',
      in: 'header',
      description:
        'A new random text for each write. Send the same request with the same key after a lost answer, a 429 or a 503, and it is done once.',
      schema: { type: 'string' },
    },
  },
  responses: {
    Refused: withJson('It was not done. `code` names the kind of failure, and `hint` the way out', ERROR),
    NoKey: withJson('The key is missing, unknown, expired or revoked', ERROR),
    TryLater: {
      ...withJson('Too many requests, or the server is busy', ERROR),
      headers: { 'Retry-After': { description: 'The seconds to wait', schema: { type: 'integer' } } },
    },
  },
};

const PROBES = {
  '/health': probe('health', 'Whether the server runs', {}),
  '/ready': probe('ready', 'Whether the board can be read and its remote answers', { 503: withJson('No', PROBE) }),
};

export function openApi({ entries, config, version, needsKey }: Subject): object {
  const paths: Record<string, object> = { ...PROBES };
  for (const [name, entry] of entries) {
    for (const route of [`POST /api/run/${name}`, ...(entry.route ? [entry.route] : [])]) {
      const [method = '', path = ''] = route.split(' ');
      const template = path.replace(/:(\w+)/g, '{$1}');
      paths[template] = { ...paths[template], [method.toLowerCase()]: operation(name, entry, config, route) };
    }
  }
  return {
    openapi: '3.1.0',
    info: { title: 'yurtle-kanban', version, description: 'The operations and views of a kanban board in git' },
    // Relative to this document, so that it holds behind a proxy too.
    servers: [{ url: '.' }],
    security: needsKey ? [{ key: [] }] : [],
    paths,
    components: COMPONENTS,
  };
}

function operation(name: EntryName, entry: Entry, config: Config, route: string): object {
  const { input, output } = describeEntry(name, entry, config, 'http');
  const [isOwnRoute, isGet] = [route === entry.route, route.startsWith('GET ')];
  const inPath = route.match(/(?<=:)\w+/g) ?? ([] as string[]);
  const [properties, needed] = [Object.entries(input.properties ?? {}), input.required ?? []];
  const parameters = properties
    .filter(([key]) => isGet || inPath.includes(key))
    .map(([key, { description, ...schema }]) => {
      const place = inPath.includes(key) ? 'path' : 'query';
      return { name: key, in: place, required: place === 'path' || needed.includes(key), description, schema };
    });
  const body = {
    type: 'object',
    properties: Object.fromEntries(properties.filter(([key]) => !inPath.includes(key))),
    required: needed.filter((key) => !inPath.includes(key)),
  };
  const answer = isOwnRoute && PAGE_VIEWS[name] ? { type: 'object' } : answerSchema(entry, output);
  const reference = (response: keyof typeof COMPONENTS.responses) => ({ $ref: `#/components/responses/${response}` });
  return {
    operationId: (isOwnRoute ? `rest.${name}` : name).replace(/\W+(.)/g, (_, letter) => letter.toUpperCase()),
    summary: entry.description,
    tags: [entry.effect],
    parameters: [
      ...parameters,
      ...(entry.effect === 'read' ? [] : [{ $ref: '#/components/parameters/IdempotencyKey' }]),
    ],
    ...(!isGet && { requestBody: { required: true, content: { 'application/json': { schema: body } } } }),
    responses: {
      [isOwnRoute && name === 'create' ? 201 : 200]: withJson('Done', answer),
      401: reference('NoKey'),
      429: reference('TryLater'),
      503: reference('TryLater'),
      default: reference('Refused'),
    },
  };
}

function answerSchema(entry: Entry, output: JsonSchema): JsonSchema {
  return isWrite(entry) ? { ...output, properties: { ...output.properties, ...ADDED_TO_WRITES } } : output;
}

function probe(operationId: string, summary: string, failures: object): object {
  return { get: { operationId, summary, security: [], responses: { 200: withJson('Yes', PROBE), ...failures } } };
}

function withJson(description: string, schema: object): object {
  return { description, content: { 'application/json': { schema } } };
}
