import { randomBytes } from 'node:crypto';
import type { Draft } from './draft.ts';
import { WRITE_ID } from './landed.ts';

/**
 * Two clones that make one change as one user in one second would build the same commit, and each would find
 * "its" commit on origin. A trailer tells them apart.
 */
export function markedMessage({ message: given, writeId = randomBytes(6).toString('hex') }: Draft): string {
  const message = given.trimEnd();
  // Hosts read only the last paragraph as trailers, so it joins those that a hook has added.
  const gap = /\n(\n\w+(-\w+)+: .*)+$/.test(message) ? '\n' : '\n\n';
  return `${message}${gap}${WRITE_ID}: ${writeId}\n`;
}
