import { factorBetween, isKnownUnit, isPercent, type Quantity, withoutNoise } from './quantity.ts';
import type { Condition } from './target.ts';

/** Puts recorded values into the unit of a target. */
interface Scale {
  unit: string;
  /** Undefined for a value of another kind. `asFraction` marks the one reading that no unit vouches for. */
  convert(quantity: Quantity): { value: number; asFraction: boolean } | undefined;
}

/** Below this many percent, 0.8 may well mean 0.8%. */
const SMALL_PERCENTAGE = 10;

export function scaleFor(
  { bounds, unit: targetUnit }: Condition,
  measureUnit: string,
  values: readonly Quantity[],
): Scale {
  const size = Math.max(...bounds.map(({ value }) => Math.abs(value)));
  const isShare = (quantity: Quantity): boolean => quantity.unit === '' && Math.abs(quantity.value) <= 1;
  const unit = targetUnit || measureUnit || impliedUnit(size, values);
  const bareAreFractions =
    isPercent(unit) &&
    (size >= SMALL_PERCENTAGE || (!isPercent(measureUnit) && values.every((each) => each.unit || isShare(each))));

  return {
    unit: isPercent(unit) ? '%' : unit,
    convert(quantity) {
      const from = quantity.unit || measureUnit;
      const stated = factorBetween(from, unit);
      const asFraction = bareAreFractions && isShare(quantity) && (stated ?? 1) === 1;
      // A measure's unit is free text, such as "count", which says nothing against the target's.
      const isOpen = quantity.unit === '' && !(isKnownUnit(from) && isKnownUnit(unit));
      const factor = asFraction ? 100 : (stated ?? (isOpen ? 1 : undefined));
      return factor === undefined ? undefined : { value: withoutNoise(quantity.value * factor), asFraction };
    },
  };
}

/** Without any other unit, the values' own. Percentages meet a target such as `>=0.85` as fractions. */
function impliedUnit(size: number, values: readonly Quantity[]): string {
  const unit = values.find((each) => each.unit)?.unit ?? '';
  return isPercent(unit) && size <= 1 ? 'fraction' : unit;
}
