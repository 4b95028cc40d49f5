/** The positions of the highest scores above zero, best first. Of equal scores the earlier position wins. */
export function bestPositions(scores: Float64Array, limit: number): number[] {
  // A numeric sort finds the cut far sooner than a sort of every position with a callback would.
  const cut = Math.max(scores.toSorted()[scores.length - limit] ?? 0, Number.MIN_VALUE);
  const positions: number[] = [];
  for (let position = 0; position < scores.length; position++) {
    if ((scores[position] as number) >= cut) positions.push(position);
  }
  return positions.sort((a, b) => (scores[b] as number) - (scores[a] as number)).slice(0, limit);
}

/** A weighted mean by position, in which `second` has the given share. */
export function blend(first: Float64Array, second: Float64Array, share: number): Float64Array {
  return first.map((score, position) => score * (1 - share) + (second[position] as number) * share);
}

export function highest(scores: Float64Array): number {
  return scores.reduce((most, score) => Math.max(score, most), 0);
}

/** Scaled so that the highest score is `top`. */
export function scaled(scores: Float64Array, top = 1): Float64Array {
  const most = highest(scores) || 1;
  return scores.map((score) => (score / most) * top);
}
