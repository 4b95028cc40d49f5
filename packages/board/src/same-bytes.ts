type Bytes = Uint8Array | null | undefined;

/** A missing file is the same only as another missing one. */
export function sameBytes(a: Bytes, b: Bytes): boolean {
  return a && b ? Buffer.compare(a, b) === 0 : !a && !b;
}
