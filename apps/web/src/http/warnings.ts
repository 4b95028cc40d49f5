import { AsyncLocalStorage } from 'node:async_hooks';
import { mayTellClient } from '@yurtle-kanban/access/limits/warnings';

const current = new AsyncLocalStorage<string[]>();

/** Runs one request's work, and adds to `warnings` those that it causes. */
export function collectingWarnings<Result>(warnings: string[], work: () => Promise<Result>): Promise<Result> {
  return current.run(warnings, work);
}

export function noteWarning(message: string): void {
  if (mayTellClient()) current.getStore()?.push(message);
}
