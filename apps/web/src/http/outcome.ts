// A remote command line or library asks `/api/run` for more than the JSON, so that it can show the answer itself.
import { isDenied } from '@yurtle-kanban/access/denied';
import { describeFinding } from '@yurtle-kanban/board';
import { FLAG, optional, readTexts } from '@yurtle-kanban/board/catalogue';
import { KanbanError, type RunOptions } from '@yurtle-kanban/core';
import type { EntryName, Outcome } from '@yurtle-kanban/core/catalogue';
import { encodeOutcome, OUTCOME_TYPE } from '@yurtle-kanban/remote';
import type { Context, HonoRequest } from 'hono';
import { readParameters } from './input.ts';

const LONGEST_MESSAGE = 1000;

export function wantsOutcome(request: HonoRequest): boolean {
  return request.method === 'POST' && request.header('Accept') === OUTCOME_TYPE;
}

/** What such a client may say of how its write is recorded. */
export function askedOptions(request: HonoRequest): RunOptions {
  const { agent, message, dry_run: dryRun } = readParameters(request, ['agent', 'message', 'dry_run', 'json']);
  // Further lines could pass for the trailers that the store trusts.
  if (message !== undefined && (message.length > LONGEST_MESSAGE || /\p{Cc}/u.test(message))) {
    const rule = `one line of at most ${LONGEST_MESSAGE} characters`;
    throw new KanbanError('invalid_input', `Through a server, the commit's message should be ${rule}`);
  }
  return { agent, message, dryRun: readTexts('dry_run', optional(FLAG, ''), dryRun === undefined ? [] : [dryRun]) };
}

export async function outcomeResponse(c: Context, outcome: Outcome<EntryName>, warnings: string[]): Promise<Response> {
  const { answer, board } = outcome;
  const json = c.req.query('json') === 'false' ? null : await outcome.json();
  const text = encodeOutcome({ answer, board, json, warnings });
  return c.body(text, 200, { 'Content-Type': OUTCOME_TYPE });
}

/** A file that cannot be read may be why its item was not found. A server under load reads nothing more. */
export async function noteWarningsOfFailure(c: Context, error: unknown, heard: readonly string[]): Promise<void> {
  if (!(error instanceof KanbanError) || error.code === 'busy' || isDenied(error)) return;
  const board = await c.var.service.load().catch(() => undefined);
  c.set('warnings', [...new Set([...(board?.warnings.map(describeFinding) ?? []), ...heard])]);
}
