/** Node gives a heap of 2 GB or more, unless the machine is small or the user has set less. */
const AMPLE_BYTES = 2 ** 30;

let isSmall: boolean | undefined;

/** Only then are dense files refused, since with the usual heap they can be read whole. */
export function hasSmallHeap(): boolean {
  isSmall ??= process.getBuiltinModule('node:v8').getHeapStatistics().heap_size_limit < AMPLE_BYTES;
  return isSmall;
}
