import type { Status } from '../items/status.ts';
import { answersTo, type OpenColumn } from './find.ts';

export type End = Pick<OpenColumn, 'id' | 'status' | 'extra' | 'was'>;

export interface Step {
  from: End | undefined;
  to: End;
}

/**
 * Whether a gate, hook or rule that names a status or an extra column is about one end of a move. A status takes in
 * all of its columns, so that adding one opens no way round a gate. Between two of them it means only its own.
 */
export function namesEnd(
  status: Status | '*' | null,
  column: string | undefined,
  step: Step,
  end: keyof Step,
): boolean {
  if (status === '*' || status === null) return true;
  const actual = step[end];
  if (actual?.status !== status) return false;
  return column === undefined ? !(actual.extra && staysInStatus(step)) : answersTo(actual, column);
}

/** Whether a move goes from one column of a status to another. */
export function staysInStatus({ from, to }: Step): boolean {
  return from?.status === to.status && from.id !== to.id;
}
