import { createHash } from 'node:crypto';

/** The name that git gives to a file with this content, as `git hash-object` prints it. */
export function blobHash(bytes: Uint8Array): string {
  return createHash('sha1').update(`blob ${bytes.length}\0`).update(bytes).digest('hex');
}
