import { KanbanError } from '@yurtle-kanban/board';

/** Anyone can push a broken config by hand. What fetches or mends the board has to go on without it. */
export function unlessConfigIsBroken<Result>(work: Promise<Result>): Promise<Result | undefined> {
  return work.catch((error) => {
    if (isBrokenConfig(error)) return undefined;
    throw error;
  });
}

export function isBrokenConfig(error: unknown): error is KanbanError {
  return error instanceof KanbanError && error.code === 'invalid_config';
}

export function withWayToMend(cause: KanbanError): KanbanError {
  const wayOut = 'Mend it with: yurtle-kanban config edit. If someone has done so: yurtle-kanban sync';
  const hint = [cause.hint, wayOut].filter(Boolean).join('\n');
  return new KanbanError(cause.code, cause.message, { hint, details: cause.details, cause });
}
