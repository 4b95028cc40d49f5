import type { CallToolResult } from '@modelcontextprotocol/sdk/types.js';
import { didYouMean } from '@yurtle-kanban/board';
import { asKanbanError, type EntryName, KanbanError } from '@yurtle-kanban/core';
import { type Arguments, paramsOf, readArguments } from './arguments.ts';
import { offeredTools } from './offered.ts';
import { DEFAULT_LIMIT } from './schemas.ts';
import type { Session } from './session.ts';
import type { Tool, ToolCall } from './tool.ts';
import { inToolWords, type Occasion } from './tool-words.ts';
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
  const offered = offeredTools(session);
  // A lean server still answers a client that knows the other tools.
  const tool = [...offered, ...TOOLS].find((each) => each.name === name);
  const occasion = { offered, tool, ran: entriesRun(tool, given) };
  let hasBoard = false;
  try {
    if (!tool) throw unknownTool(name, offered);
    const warnings: string[] = [];
    // Nothing is awaited before a call takes its turn, or a later one could overtake it.
    const answer = await session.inTurn({ writes: tool.effect !== 'reads' }, async () => {
      const { args, warnings: ignored } = readArguments(tool, await paramsOf(tool), given);
      requireAgent(tool, args, session);
      warnings.push(...ignored);
      return session.collectingWarnings(warnings, async () => {
        const service = await session.service();
        hasBoard = true;
        return runWithinBudget(tool, { service, hasAgent: session.hasAgent, signal }, args);
      });
    });
    const shown = warnings.length > 0 && { warnings: firstWarnings(warnings, tool.countsWarnings ? 0 : MAX_WARNINGS) };
    const json = await withAdviceReworded({ ...answer, ...shown }, occasion);
    return { content: [{ type: 'text', text: JSON.stringify(json) }], ...(tool.output && { structuredContent: json }) };
  } catch (error) {
    const refusal = asKanbanError(error);
    if (!refusal) throw error;
    return errorResult(hasBoard ? await withAdviceReworded(refusalJson(refusal), occasion) : refusalJson(refusal));
  }
}

export function refusalResult(refusal: KanbanError): CallToolResult {
  return errorResult(refusalJson(refusal));
}

function errorResult(json: Arguments): CallToolResult {
  return { content: [{ type: 'text', text: JSON.stringify(json) }], isError: true };
}

function entriesRun(tool: Tool | undefined, { name, plan }: Arguments): string[] {
  const planned = Array.isArray(plan) ? plan.map((entry) => entry?.do) : [];
  const names = [tool?.entry, ...(tool?.alsoRuns ?? []), name, ...planned];
  return names.filter((each) => typeof each === 'string').map((each) => each.trim().replaceAll(' ', '.'));
}

async function withAdviceReworded(json: Arguments, occasion: Occasion): Promise<Arguments> {
  const reworded = { ...json };
  for (const key of ['error', 'hint', 'note']) {
    const text = json[key];
    if (typeof text === 'string') reworded[key] = await inToolWords(text, occasion, key !== 'error');
  }
  if (Array.isArray(json.warnings)) {
    const each = json.warnings.map((text) => (typeof text === 'string' ? inToolWords(text, occasion) : text));
    reworded.warnings = await Promise.all(each);
  }
  return reworded;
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

function unknownTool(name: string, offered: readonly Tool[]): KanbanError {
  const names = offered.map((each) => each.name);
  return new KanbanError('invalid_input', `Unknown tool: ${name}`, { hint: didYouMean(name, names) });
}

function requireAgent(tool: Tool, args: Arguments, { hasAgent }: Session): void {
  // A tool that runs any entry needs a name wherever that entry's own tool does.
  const alike = tool.entry
    ? [tool]
    : TOOLS.filter(({ entry, alsoRuns = [] }) => [entry, ...alsoRuns].includes(args.name as EntryName));
  if (hasAgent || args.agent !== undefined || args.help || !alike.some(({ needsAgent }) => needsAgent)) return;
  throw new KanbanError('invalid_input', "The argument 'agent' is missing", {
    hint: `Give ${tool.name} an \`agent\` name that no other agent uses, and keep to it.`,
  });
}

function firstWarnings(warnings: readonly string[], most: number): string[] {
  const hidden = warnings.length - most;
  const count = `${hidden} ${most > 0 ? 'more' : 'not shown'}`;
  return [...warnings.slice(0, most), ...(hidden > 0 ? [`${count}. See: yurtle-kanban validate`] : [])];
}

function refusalJson(error: KanbanError): Arguments {
  return {
    ...error.toJSON(),
    ...(error.exitCode !== 1 && { exit_code: error.exitCode }),
    ...(error.code === 'halted' && { halted: true }),
  };
}
