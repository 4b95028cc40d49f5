const EXIT_CODES = {
  invalid_input: 1,
  invalid_config: 1,
  not_found: 1,
  unreadable: 1,
  /** A rule of the board says no. */
  refused: 1,
  wip_limit: 1,
  /** Someone else holds the item. */
  held: 1,
  /** What the caller saw has changed since. */
  conflict: 1,
  git_failed: 1,
  io_failed: 1,
  limit_exceeded: 1,
  /** An optional part, such as a model, is not installed. */
  unavailable: 1,
  /** A bug. */
  internal: 1,
  usage: 2,
  lost: 3,
  unreachable: 4,
  busy: 5,
  declined: 6,
  nothing_pickable: 7,
  halted: 8,
} as const;

export type ErrorCode = keyof typeof EXIT_CODES;

export interface ErrorOptions {
  /** The way out. */
  hint?: string | undefined;
  /** Further keys for a JSON answer. */
  details?: Record<string, unknown>;
  cause?: unknown;
}

/** An expected failure. Any other error is a bug. */
export class KanbanError extends Error {
  override readonly name = 'KanbanError';
  readonly code: ErrorCode;
  readonly hint: string | undefined;
  readonly details: Record<string, unknown>;

  constructor(code: ErrorCode, message: string, { hint, details = {}, cause }: ErrorOptions = {}) {
    super(message, cause === undefined ? undefined : { cause });
    this.code = code;
    this.hint = hint;
    this.details = details;
  }

  get exitCode(): number {
    return EXIT_CODES[this.code];
  }

  toJSON(): { success: false; error: string; code: ErrorCode; hint?: string } {
    return {
      success: false,
      error: this.message,
      code: this.code,
      ...(this.hint && { hint: this.hint }),
      ...this.details,
    };
  }
}

export function keyUsedBefore(): KanbanError {
  return new KanbanError('conflict', 'This idempotency key was used for another request', {
    hint: 'Give each new write a new key.',
  });
}

export function noConfig(): KanbanError {
  return new KanbanError('not_found', 'There is no config', { hint: 'Make one with: yurtle-kanban init' });
}
