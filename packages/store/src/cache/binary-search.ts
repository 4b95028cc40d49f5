/** The first place whose value is not before the wanted one. */
export function lowerBound<Value>(count: number, wanted: Value, sortedAt: (index: number) => Value): number {
  let low = 0;
  for (let high = count; low < high; ) {
    const middle = (low + high) >>> 1;
    if (sortedAt(middle) < wanted) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function binarySearch(count: number, wanted: string, sortedAt: (index: number) => string): number | undefined {
  const index = lowerBound(count, wanted, sortedAt);
  return index < count && sortedAt(index) === wanted ? index : undefined;
}
