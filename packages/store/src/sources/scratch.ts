// Fresh memory for each of thousands of files costs more than reading them does.

/** Gives memory of a length. */
export type Allocate = (length: number) => Buffer;

export const SCRATCH_BYTES: number = 2 ** 16;

let shared: Buffer | undefined;

/** Memory that is the caller's until the next call. */
export function scratch(length: number): Buffer {
  shared ??= Buffer.allocUnsafeSlow(SCRATCH_BYTES);
  return length <= SCRATCH_BYTES ? shared.subarray(0, length) : Buffer.allocUnsafe(length);
}
