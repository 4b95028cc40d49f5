import { withoutNoise } from './quantity.ts';

export interface Statistics {
  count: number;
  mean: number;
  /** The sample's standard deviation. Null for a single value. */
  stdev: number | null;
  min: number;
  max: number;
}

export function statisticsOf(values: readonly number[]): Statistics | null {
  const count = values.length;
  if (count === 0) return null;
  const min = values.reduce((a, b) => Math.min(a, b));
  const max = values.reduce((a, b) => Math.max(a, b));
  // Summing distances from the least value keeps the mean of equal values exact.
  const mean = min + values.reduce((sum, value) => sum + (value - min), 0) / count;
  const squares = values.reduce((sum, value) => sum + (value - mean) ** 2, 0);
  const stdev = count > 1 ? withoutNoise(Math.sqrt(squares / (count - 1))) : null;
  return { count, mean: withoutNoise(mean), stdev, min, max };
}
