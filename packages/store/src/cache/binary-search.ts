export function binarySearch(count: number, wanted: string, sortedAt: (index: number) => string): number | undefined {
  for (let low = 0, high = count; low < high; ) {
    const middle = (low + high) >>> 1;
    const found = sortedAt(middle);
    if (found === wanted) return middle;
    if (found < wanted) low = middle + 1;
    else high = middle;
  }
  return undefined;
}
