/** Vectors of one size, laid end to end, as a list. */
export function split(vectors: Float32Array, size: number): Float32Array[] {
  return Array.from({ length: vectors.length / size }, (_, at) => vectors.subarray(at * size, (at + 1) * size));
}

export function concatenate(vectors: readonly Float32Array[]): Float32Array {
  const all = new Float32Array(vectors.reduce((size, vector) => size + vector.length, 0));
  let offset = 0;
  for (const vector of vectors) {
    all.set(vector, offset);
    offset += vector.length;
  }
  return all;
}

/** The mean of vectors laid end to end, scaled to length 1. */
export function unitMean(vectors: Float32Array, size: number): Float32Array {
  const sum = new Float32Array(size);
  for (let at = 0; at < vectors.length; at++) sum[at % size] = (sum[at % size] as number) + (vectors[at] as number);
  const length = Math.sqrt(bestProduct(sum, sum)) || 1;
  return sum.map((value) => value / length);
}

/** The highest product of `target` with one of the vectors laid end to end, and at least 0. */
export function bestProduct(target: Float32Array, vectors: Float32Array): number {
  let best = 0;
  for (let start = 0; start < vectors.length; start += target.length) {
    let product = 0;
    for (let at = 0; at < target.length; at++) product += (target[at] as number) * (vectors[start + at] as number);
    if (product > best) best = product;
  }
  return best;
}
