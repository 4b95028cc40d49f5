import type { CallToolResult } from '@modelcontextprotocol/sdk/types.js';
import { didYouMean } from '@yurtle-kanban/board';
import { parseInput } from '@yurtle-kanban/board/operations';
import { asKanbanError, KanbanError, type KanbanService } from '@yurtle-kanban/core';
import * as z from 'zod/mini';
import { DEFAULT_LIMIT } from './schemas.ts';
import type { Session } from './session.ts';
import type { Tool } from './tool.ts';
import { TOOLS } from './tools/index.ts';
import { withoutNulls } from './transport.ts';

type Arguments = Record<string, unknown>;

/** Leaves room for the warnings below 40 KB. */
const PAGE_BYTES = 36_000;
const MAX_WARNINGS = 5;

/** Runs a tool. A refusal is an answer that the agent can act on; only a bug is a protocol error. */
export async function callTool(
  session: Session,
  name: string,
  given: Arguments,
  signal: AbortSignal,
): Promise<CallToolResult> {
  try {
    const tool = toolNamed(name);
    const args = checkedArguments(tool, withoutNulls(given), session);
    const warnings = ignoredArguments(tool, given);
    const answer = await session.inTurn({ writes: tool.effect !== 'reads' }, () =>
      session.collectingWarnings(warnings, async () => runWithinBudget(tool, await session.service(), args, signal)),
    );
    const structuredContent = { ...answer, ...(warnings.length > 0 && { warnings: firstWarnings(warnings) }) };
    return { content: [{ type: 'text', text: JSON.stringify(structuredContent) }], structuredContent };
  } catch (error) {
    const refusal = asKanbanError(error);
    if (!refusal) throw error;
    return { content: [{ type: 'text', text: JSON.stringify(refusalJson(refusal)) }], isError: true };
  }
}

/** Unless the caller chose a size, a page of unusually large rows is made shorter. */
async function runWithinBudget(
  tool: Tool,
  service: KanbanService,
  args: Arguments,
  signal: AbortSignal,
): Promise<object> {
  signal.throwIfAborted();
  let answer = await tool.run(service, args, signal);
  if (!('limit' in tool.input) || args.limit !== undefined || args.full) return answer;
  for (let limit = DEFAULT_LIMIT; limit > 1; ) {
    const bytes = Buffer.byteLength(JSON.stringify(answer));
    if (bytes <= PAGE_BYTES) break;
    limit = Math.max(1, Math.floor((limit * PAGE_BYTES) / bytes));
    answer = await tool.run(service, { ...args, limit }, signal);
  }
  return answer;
}

function toolNamed(name: string): Tool {
  const tool = TOOLS.find((each) => each.name === name);
  if (tool) return tool;
  const names = TOOLS.map((each) => each.name);
  throw new KanbanError('invalid_input', `Unknown tool: ${name}`, { hint: didYouMean(name, names) });
}

function checkedArguments({ input, needsAgent }: Tool, given: Arguments, { hasAgent }: Session): Arguments {
  const missing = Object.entries(input).find(([key, schema]) => !(key in given || schema instanceof z.ZodMiniOptional));
  if (missing) throw new KanbanError('invalid_input', `The argument '${missing[0]}' is missing`);
  if (needsAgent && !hasAgent && given.agent === undefined) {
    throw new KanbanError('invalid_input', "The argument 'agent' is missing", {
      hint: 'Give a name that no other agent uses, and keep to it.',
    });
  }
  return parseInput(z.object(input), given);
}

/** Clients of the Python tool may send more than a tool takes, so this is no refusal. */
function ignoredArguments({ input }: Tool, given: Arguments): string[] {
  return Object.keys(given)
    .filter((key) => !Object.hasOwn(input, key))
    .map((key) => `Ignored the unknown argument ${key}. ${didYouMean(key, Object.keys(input)) ?? ''}`.trim());
}

function firstWarnings(warnings: readonly string[]): string[] {
  const hidden = warnings.length - MAX_WARNINGS;
  return [...warnings.slice(0, MAX_WARNINGS), ...(hidden > 0 ? [`${hidden} more. See: yurtle-kanban validate`] : [])];
}

function refusalJson(error: KanbanError): object {
  return {
    ...error.toJSON(),
    ...(error.exitCode !== 1 && { exit_code: error.exitCode }),
    ...(error.code === 'halted' && { halted: true }),
  };
}
