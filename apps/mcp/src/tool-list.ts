import type { Tool as ListedTool } from '@modelcontextprotocol/sdk/types.js';
import { inputSchema, type JsonSchema } from '@yurtle-kanban/board/catalogue';
import type { Config } from '@yurtle-kanban/core';
import { argumentName, paramsOf } from './arguments.ts';
import { hostSafe } from './host-safe.ts';
import { offeredTools } from './offered.ts';
import type { Session } from './session.ts';
import type { Tool } from './tool.ts';

/** The schemas name the project's own types, statuses and fields. */
export function toolList(session: Session, config: Config | undefined): Promise<ListedTool[]> {
  const listed = offeredTools(session).map(async (tool) => {
    const params = Object.entries(await paramsOf(tool)).filter(([key]) => key in tool.own || !tool.unlisted?.(key));
    const input = inputSchema(Object.fromEntries(params), config, (key) => argumentName(tool, key));
    return {
      name: tool.name,
      ...(!session.isLean && { title: tool.title }),
      description: tool.description,
      inputSchema: hostSafe(withoutRepeats(input)) as ListedTool['inputSchema'],
      ...(tool.output && { outputSchema: tool.output as ListedTool['outputSchema'] }),
      annotations: annotationsOf(tool),
    };
  });
  return Promise.all(listed);
}

/** Descriptions that only repeat the argument's name. */
const PLAIN =
  /^(?:Only th(?:ese|is) \w+|Only items that are not finished|The archived items instead|A new title, for the heading too|Describe it instead|Its tags|One line|Who will do it|Write nothing|Add this comment first|What to (?:see|record)|Such as check or epic.add|A list, or its YAML|Replace (?:all|the) [\w ]+)$/;

/** Choices speak for themselves, and every word costs the agent context. */
function withoutRepeats({ properties = {}, ...rest }: JsonSchema): JsonSchema {
  const brief = Object.entries(properties).map(([key, { description, ...schema }]) => [
    key,
    schema.enum || key === 'item_id' || PLAIN.test(description ?? '') ? schema : { ...schema, description },
  ]);
  return { ...rest, properties: Object.fromEntries(brief) };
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
