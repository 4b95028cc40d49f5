export interface Quantity {
  value: number;
  /** Empty for a bare number. */
  unit: string;
}

/** A comma counts only between groups of three digits, since elsewhere it could be a decimal mark. */
export const NUMBER = String.raw`[-+−]?(?:[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?|\d+(?:\.\d+)?|\.\d+)(?:e[-+]?\d+)?`;

export const UNIT = String.raw`%|×|[\p{L}°][\p{L}°/²³]*`;

const QUANTITY = new RegExp(`^(${NUMBER}) ?(${UNIT})?$`, 'iu');

/** For each kind of quantity, the size of its units and their spellings. */
const SCALES: [size: number, spellings: string][][] = [
  [
    [1, '% percent percentage pct'],
    [100, 'fraction ratio proportion probability'],
  ],
  [
    [1e-6, 'ns nanosecond'],
    [1e-3, 'us µs μs microsecond'],
    [1, 'ms millisecond'],
    [1e3, 's sec second'],
    [6e4, 'min minute'],
    [36e5, 'h hr hour'],
    [864e5, 'd day'],
  ],
  [
    [1, 'mm millimeter millimetre'],
    [10, 'cm centimeter centimetre'],
    [1e3, 'm meter metre'],
    [1e6, 'km kilometer kilometre'],
  ],
  [
    [1, 'B byte'],
    [1e3, 'kB KB kilobyte'],
    [1e6, 'MB megabyte'],
    [1e9, 'GB gigabyte'],
    [2 ** 10, 'KiB'],
    [2 ** 20, 'MiB'],
    [2 ** 30, 'GiB'],
  ],
];

const UNITS = new Map(
  SCALES.flatMap((scale) =>
    scale.flatMap(([size, spellings]) => spellings.split(' ').map((spelling) => [spelling, { scale, size }] as const)),
  ),
);

/** Reads `0.87`, `87%` or `6.5 cm`. */
export function readQuantity(text: string): Quantity | undefined {
  const [, number, unit = ''] = QUANTITY.exec(text.trim()) ?? [];
  const value = number ? readNumber(number) : Number.NaN;
  return Number.isFinite(value) ? { value, unit } : undefined;
}

export function readNumber(text: string): number {
  return Number(text.replaceAll(',', '').replace('−', '-'));
}

/** What turns one unit into another. Undefined when they measure different things, or nothing is known of them. */
export function factorBetween(from: string, to: string): number | undefined {
  const [source, goal] = [knownUnit(from), knownUnit(to)];
  if (source && goal) return source.scale === goal.scale ? source.size / goal.size : undefined;
  return from.toLowerCase() === to.toLowerCase() ? 1 : undefined;
}

export function isKnownUnit(unit: string): boolean {
  return knownUnit(unit) !== undefined;
}

export function isPercent(unit: string): boolean {
  return factorBetween(unit, '%') === 1;
}

/** Drops the noise of binary arithmetic, so that 0.57 × 100 is 57 and meets `>=57%`. */
export function withoutNoise(value: number): number {
  return Number(value.toPrecision(14));
}

export function formatQuantity(value: number, unit: string): string {
  return `${value}${unit === '' || unit === '%' ? '' : ' '}${unit}`;
}

/** A symbol keeps its case, as `M` is not `m`. A word may have any case and be a plural. */
function knownUnit(unit: string): { scale: unknown; size: number } | undefined {
  return UNITS.get(unit) ?? (unit.length > 2 ? UNITS.get(unit.toLowerCase().replace(/s$/, '')) : undefined);
}
