const UNITS = [
  ['d', 86_400],
  ['h', 3_600],
] as const;

/** A span in its largest whole unit, such as `3d` or `45m`. */
export function shortDuration(seconds: number): string {
  const [unit, size] = UNITS.find(([, size]) => seconds >= size) ?? ['m', 60];
  return `${Math.floor(seconds / size)}${unit}`;
}
