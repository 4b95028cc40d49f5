// The true board's warnings name items that a limited key must not hear of. Whoever runs the server hears them all.
import { AsyncLocalStorage } from 'node:async_hooks';

const isShielded = new AsyncLocalStorage<boolean>();

export function shieldedFromWarnings<Result>(work: () => Result): Result {
  return isShielded.run(true, work);
}

/** For a warning that comes from the key's own part of the board. */
export function pastTheShield(warn: () => void): void {
  isShielded.run(false, warn);
}

/** Whether the warning that is being given may go to the client as well. */
export function mayTellClient(): boolean {
  return isShielded.getStore() !== true;
}
