import { KanbanError } from '../errors.ts';

/** Says which part of a batch was refused, and that the rest went with it. */
export function refuseAll(part: string, details: Record<string, unknown>): (cause: unknown) => never {
  return (cause) => {
    if (!(cause instanceof KanbanError)) throw cause;
    throw new KanbanError(cause.code, `${part}: ${cause.message}`, {
      hint: [cause.hint, 'Nothing was changed.'].filter(Boolean).join(' '),
      details: { ...cause.details, ...details },
      cause,
    });
  };
}
