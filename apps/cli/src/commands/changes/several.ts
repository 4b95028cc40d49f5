import { KanbanError, type WriteResult } from '@yurtle-kanban/core';

/** One line for each item of a write to several. */
export function lineForEach({ answer }: { answer: WriteResult<unknown> }): string[] {
  return (answer.data as { messages?: string[] } | undefined)?.messages ?? [];
}

export function missingArgument(command: string, name: string): KanbanError {
  return new KanbanError('usage', `Missing required argument '${name}'`, {
    hint: `See: yurtle-kanban ${command} --help`,
  });
}

export default { lines: lineForEach };
