/** Splits `name=value` at its first `=`. Undefined for a part that has none, or no name. */
export function pairOf(part: string): [name: string, value: string] | undefined {
  const split = part.indexOf('=');
  const name = part.slice(0, Math.max(split, 0)).trim();
  return name ? [name, part.slice(split + 1).trim()] : undefined;
}

export function pairsText(values: Record<string, string | number> = {}): string {
  return Object.entries(values)
    .map(([name, value]) => `${name}=${value}`)
    .join(', ');
}
