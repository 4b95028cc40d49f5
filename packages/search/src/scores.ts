// These are plain loops because a command runs them once, before callbacks would have been compiled.

/** The positions of the highest scores above zero, best first. Of equal scores the earlier position wins. */
export function bestPositions(scores: Float64Array, limit: number): number[] {
  const cutDown = (positions: number[]): number[] =>
    positions.sort((a, b) => (scores[b] as number) - (scores[a] as number)).slice(0, limit);
  let best: number[] = [];
  let toBeat = 0;
  for (let position = 0; position < scores.length; position++) {
    if ((scores[position] as number) <= toBeat || best.push(position) < 2 * limit) continue;
    best = cutDown(best);
    toBeat = scores[best.at(-1) as number] as number;
  }
  return cutDown(best);
}

/** A weighted mean by position, in which `second` has the given share. */
export function blend(first: Float64Array, second: Float64Array, share: number): Float64Array {
  const mean = new Float64Array(first.length);
  for (let at = 0; at < mean.length; at++)
    mean[at] = (first[at] as number) * (1 - share) + (second[at] as number) * share;
  return mean;
}

export function highest(scores: Float64Array): number {
  return scores[bestPositions(scores, 1)[0] ?? 0] ?? 0;
}

/** Scales the scores in place, so that the highest is `top`. */
export function scale(scores: Float64Array, top = 1): Float64Array {
  const most = highest(scores) || 1;
  for (let at = 0; at < scores.length; at++) scores[at] = ((scores[at] as number) / most) * top;
  return scores;
}
