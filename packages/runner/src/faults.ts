import type { ErrorCode } from '@yurtle-kanban/board';
import { asKanbanError } from '@yurtle-kanban/store';

/** Undefined for a bug. */
export function codeOf(error: unknown): ErrorCode | undefined {
  return asKanbanError(error)?.code;
}

export function messageOf(error: unknown): string {
  return (asKanbanError(error) ?? (error as Error)).message;
}

/** Whether a later try may well succeed. */
export function isPassing(error: unknown): boolean {
  return codeOf(error) === 'unreachable' || codeOf(error) === 'busy';
}
