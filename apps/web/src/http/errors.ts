import { isDenied } from '@yurtle-kanban/access/denied';
import { asKanbanError, type ErrorCode, KanbanError } from '@yurtle-kanban/core';
import type { Context } from 'hono';
import type { ContentfulStatusCode } from 'hono/utils/http-status';

declare module 'hono' {
  interface ContextVariableMap {
    /** For a failure's answer. */
    warnings: string[] | undefined;
  }
}

const STATUS_OF: Record<ErrorCode, ContentfulStatusCode> = {
  invalid_input: 400,
  usage: 400,
  not_found: 404,
  nothing_pickable: 404,
  refused: 409,
  wip_limit: 409,
  held: 409,
  conflict: 409,
  lost: 409,
  halted: 409,
  unreadable: 409,
  limit_exceeded: 422,
  invalid_config: 500,
  git_failed: 500,
  io_failed: 500,
  internal: 500,
  unavailable: 501,
  unreachable: 502,
  declined: 502,
  busy: 503,
};

/** A refusal that HTTP has a closer status for than its code gives. */
export class HttpError extends KanbanError {
  readonly status: ContentfulStatusCode;

  constructor(status: ContentfulStatusCode, code: ErrorCode, message: string, hint?: string) {
    super(code, message, { hint });
    this.status = status;
  }
}

export function tooMany(c: Context, seconds: number, message: string): HttpError {
  c.header('Retry-After', String(seconds));
  return new HttpError(429, 'busy', message, `Try again in ${seconds} s.`);
}

/** Answers in the shape that the command line's `--json` has for a failure. */
export function answerError(c: Context, cause: Error, warn: (message: string) => void): Response {
  const expected = asKanbanError(cause);
  if (!expected) warn(`${c.req.method} ${c.req.path} met a bug in yurtle-kanban: ${cause.stack}`);
  // A bug's message may quote anything, and the server's own log has it.
  const message = c.var.caller ? 'The server met an unexpected error' : cause.message;
  const error = expected ?? new KanbanError('internal', message, { hint: 'This is a bug in yurtle-kanban.' });
  if (error.code === 'busy' && !(error instanceof HttpError)) c.header('Retry-After', '1');
  if (isDenied(error)) return c.json(error.toJSON(), 403);
  const { warnings } = c.var;
  return c.json(
    { ...error.toJSON(), ...(warnings && { warnings }) },
    error instanceof HttpError ? error.status : STATUS_OF[error.code],
  );
}
