import type { CallToolResult } from '@modelcontextprotocol/sdk/types.js';
import { didYouMean } from '@yurtle-kanban/board';
import { asKanbanError, type EntryName, KanbanError } from '@yurtle-kanban/core';
import { type Arguments, paramsOf, readArguments } from './arguments.ts';
import { DEFAULT_LIMIT } from './schemas.ts';
import type { Session } from './session.ts';
import type { Tool, ToolCall } from './tool.ts';
import { TOOLS } from './tools/index.ts';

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
    const warnings: string[] = [];
    // Nothing is awaited before a call takes its turn, or a later one could overtake it.
    const answer = await session.inTurn({ writes: tool.effect !== 'reads' }, async () => {
      const { args, warnings: ignored } = readArguments(tool, await paramsOf(tool), given);
      requireAgent(tool, args, session);
      warnings.push(...ignored);
      return session.collectingWarnings(warnings, async () =>
        runWithinBudget(tool, { service: await session.service(), signal }, args),
      );
    });
    const structuredContent = { ...answer, ...(warnings.length > 0 && { warnings: firstWarnings(warnings) }) };
    return { content: [{ type: 'text', text: JSON.stringify(structuredContent) }], structuredContent };
  } catch (error) {
    const refusal = asKanbanError(error);
    if (!refusal) throw error;
    return refusalResult(refusal);
  }
}

export function refusalResult(refusal: KanbanError): CallToolResult {
  return { content: [{ type: 'text', text: JSON.stringify(refusalJson(refusal)) }], isError: true };
}

/** Unless the caller chose a size, a page of unusually large rows is made shorter. */
async function runWithinBudget(tool: Tool, call: ToolCall, args: Arguments): Promise<object> {
  call.signal.throwIfAborted();
  let answer = await tool.run(call, args);
  if (!('limit' in tool.own) || args.limit !== undefined || args.full) return answer;
  for (let limit = DEFAULT_LIMIT; limit > 1; ) {
    const bytes = Buffer.byteLength(JSON.stringify(answer));
    if (bytes <= PAGE_BYTES) break;
    limit = Math.max(1, Math.floor((limit * PAGE_BYTES) / bytes));
    answer = await tool.run(call, { ...args, limit });
  }
  return answer;
}

function toolNamed(name: string): Tool {
  const tool = TOOLS.find((each) => each.name === name);
  if (tool) return tool;
  const names = TOOLS.map((each) => each.name);
  throw new KanbanError('invalid_input', `Unknown tool: ${name}`, { hint: didYouMean(name, names) });
}

function requireAgent(tool: Tool, args: Arguments, { hasAgent }: Session): void {
  // A tool that runs any entry needs a name wherever that entry's own tool does.
  const alike = tool.entry
    ? [tool]
    : TOOLS.filter(({ entry, alsoRuns = [] }) => [entry, ...alsoRuns].includes(args.name as EntryName));
  if (hasAgent || args.agent !== undefined || args.help || !alike.some(({ needsAgent }) => needsAgent)) return;
  throw new KanbanError('invalid_input', "The argument 'agent' is missing", {
    hint: 'Give a name that no other agent uses, and keep to it.',
  });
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
