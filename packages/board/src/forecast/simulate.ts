/** In how many of 100 futures. */
export const CHANCES = [50, 85, 95] as const;

export type Chance = (typeof CHANCES)[number];

/** The days after which so many items are done, at each chance. Null when that is over ten years away. */
export type DaysFor = (count: number) => Record<Chance, number | null>;

const FUTURES = 2000;
const LONGEST = 3650;
const SEED = 0x9e3779b9;

/** Days are drawn in runs, since busy and quiet days come in runs. Single days would promise too much. */
const RUN = 7;

/** Draws futures from the items finished on each past day, until `most` are done. The same past gives the same answer. */
export function simulate(past: readonly number[], most: number): DaysFor {
  const random = seededRandom(SEED);
  const [done, sources] = [new Uint32Array(FUTURES), new Uint32Array(FUTURES)];
  const reached: Record<Chance, number[]> = { 50: [0], 85: [0], 95: [0] };
  for (let day = 0; day < LONGEST && (reached[95][day] as number) < most; day++) {
    for (let future = 0; future < FUTURES; future++) {
      if (day % RUN === 0) sources[future] = random() * past.length;
      const source = ((sources[future] as number) + (day % RUN)) % past.length;
      done[future] = (done[future] as number) + (past[source] as number);
    }
    const sorted = done.toSorted();
    for (const chance of CHANCES) reached[chance].push(sorted[(FUTURES * (100 - chance)) / 100] as number);
  }
  return (count) => {
    const daysAt = (chance: Chance): number | null => {
      const days = reached[chance].findIndex((each) => each >= count);
      return days < 0 ? null : days;
    };
    return { 50: daysAt(50), 85: daysAt(85), 95: daysAt(95) };
  };
}

/** Marsaglia's xorshift, from 0 up to 1. */
function seededRandom(seed: number): () => number {
  let state = seed;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}
