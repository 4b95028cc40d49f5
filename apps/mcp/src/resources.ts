import { unescape as unescapeUri } from 'node:querystring';
import {
  ErrorCode,
  McpError,
  type ReadResourceResult,
  type Resource,
  type ResourceTemplate,
} from '@modelcontextprotocol/sdk/types.js';
import { asKanbanError, type KanbanService } from '@yurtle-kanban/core';
import { forServer, GUIDE } from './guide.ts';
import { boardOverview, schemaOverview } from './overviews.ts';
import type { Session } from './session.ts';

interface ResourceDefinition extends Resource {
  text(session: Session): Promise<string>;
}

const MARKDOWN = 'text/markdown';
const ITEM_PREFIX = 'kanban://item/';
const RESOURCE_NOT_FOUND = -32002;

const RESOURCES: ResourceDefinition[] = [
  {
    uri: 'kanban://board',
    name: 'board',
    description: 'The columns, with their counts and leading items',
    text: async (session) => boardOverview(await session.service()),
  },
  {
    uri: 'kanban://schema',
    name: 'schema',
    description: 'The classes, predicates and saved queries for kanban_query',
    text: async (session) => schemaOverview(await session.service()),
  },
  {
    uri: 'kanban://guide',
    name: 'guide',
    description: 'How to work on this board',
    text: async (session) => forServer(session, GUIDE),
  },
];

export const RESOURCE_TEMPLATES: ResourceTemplate[] = [
  {
    uriTemplate: `${ITEM_PREFIX}{id}`,
    name: 'item',
    description: "An item's file, history included",
    mimeType: MARKDOWN,
  },
];

export function resourceList(): Resource[] {
  return RESOURCES.map(({ text: _, ...resource }) => ({ ...resource, mimeType: MARKDOWN }));
}

export async function readResource(session: Session, uri: string): Promise<ReadResourceResult> {
  try {
    const text = await session.inTurn({ writes: false }, () => textOf(session, uri));
    return { contents: [{ uri, mimeType: MARKDOWN, text }] };
  } catch (error) {
    const refusal = asKanbanError(error);
    if (!refusal) throw error;
    const code = refusal.code === 'not_found' ? RESOURCE_NOT_FOUND : ErrorCode.InternalError;
    throw new McpError(code, refusal.message, refusal.toJSON());
  }
}

async function textOf(session: Session, uri: string): Promise<string> {
  if (uri.startsWith(ITEM_PREFIX)) return itemFile(await session.service(), unescapeUri(uri.slice(ITEM_PREFIX.length)));
  const resource = RESOURCES.find((each) => each.uri === uri);
  if (!resource) throw new McpError(RESOURCE_NOT_FOUND, `Unknown resource: ${uri}`);
  return resource.text(session);
}

async function itemFile(service: KanbanService, id: string): Promise<string> {
  const board = await service.load();
  return board.readText(board.require(id));
}
