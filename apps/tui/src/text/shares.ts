/** Gives spare cells, one at a time, to the narrowest column that is still short of its goal. */
export function widen(widths: readonly number[], goals: readonly number[], room: number): number[] {
  const grown = [...widths];
  for (let spare = room - sum(widths); spare > 0; spare--) {
    const short = grown.map((width, index) => (width < (goals[index] ?? 0) ? width : Number.POSITIVE_INFINITY));
    const narrowest = Math.min(...short);
    if (narrowest === Number.POSITIVE_INFINITY) break;
    grown[short.indexOf(narrowest)] = narrowest + 1;
  }
  return grown;
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
