import type { Tool as ListedTool } from '@modelcontextprotocol/sdk/types.js';
import { BUILT_IN_PREFIXES, RESOLUTIONS } from '@yurtle-kanban/board';
import { type Config, PRIORITIES, STATUSES } from '@yurtle-kanban/core';
import * as z from 'zod/mini';
import type { Tool } from './tool.ts';
import { TOOLS } from './tools/index.ts';

/** The words of a project's themes. */
export interface Vocabulary {
  types: string[];
  statuses: string[];
}

export function vocabularyOf(config: Config | undefined): Vocabulary {
  const themes = config?.boards.map(({ theme }) => theme) ?? [];
  const types = themes.flatMap((theme) => Object.keys(theme.types));
  return {
    types: [...new Set(types.length > 0 ? types : BUILT_IN_PREFIXES.keys())],
    statuses: [...new Set([...STATUSES, ...themes.flatMap((theme) => Object.values(theme.statusNames))])],
  };
}

export function toolList(vocabulary: Vocabulary): ListedTool[] {
  return TOOLS.map((tool) => ({
    name: tool.name,
    title: tool.title,
    description: tool.description,
    inputSchema: jsonSchema(z.object(advertisedInput(tool, vocabulary))),
    outputSchema: jsonSchema(z.looseObject(tool.output)),
    annotations: annotationsOf(tool),
  }));
}

/** The choices are advice. The board checks a value, accepts its other spellings, and says what it expected. */
function advertisedInput({ name, input }: Tool, { types, statuses }: Vocabulary): z.core.$ZodShape {
  const choices: Record<string, readonly string[] | undefined> = {
    // A list may ask for any type that a file declares.
    item_type: name === 'kanban_create_item' ? types : undefined,
    status: statuses,
    new_status: statuses,
    priority: PRIORITIES,
    resolution: RESOLUTIONS,
  };
  const entries = Object.entries(input).map(([key, schema]) => {
    const values = choices[key];
    if (!values) return [key, schema];
    return [key, schema instanceof z.ZodMiniOptional ? z.optional(z.enum(values)) : z.enum(values)];
  });
  return Object.fromEntries(entries);
}

function jsonSchema(schema: z.ZodMiniObject): ListedTool['inputSchema'] {
  const { $schema: _, ...json } = z.toJSONSchema(schema, { io: 'input', override: dropDefaults });
  return json as ListedTool['inputSchema'];
}

/** Keywords that change nothing still cost the agent context. */
function dropDefaults({ jsonSchema: json }: { jsonSchema: z.core.JSONSchema.BaseSchema }): void {
  if (JSON.stringify(json.additionalProperties) === '{}') delete json.additionalProperties;
  delete json.propertyNames;
}

function annotationsOf({ effect, idempotent }: Tool): ListedTool['annotations'] {
  if (effect === 'reads') return { readOnlyHint: true, openWorldHint: false };
  // A write may push to the remote and run the project's hooks.
  return {
    readOnlyHint: false,
    destructiveHint: effect === 'changes',
    idempotentHint: idempotent ?? false,
    openWorldHint: true,
  };
}
