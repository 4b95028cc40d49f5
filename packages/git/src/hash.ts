/** The name that git gives to a file with this content, as `git hash-object` prints it. */
export function blobHash(bytes: Uint8Array): string {
  // Loaded on use, since a read after a fetch needs the parsers beside this, but hashes nothing.
  const { createHash } = process.getBuiltinModule('node:crypto');
  return createHash('sha1').update(`blob ${bytes.length}\0`).update(bytes).digest('hex');
}
