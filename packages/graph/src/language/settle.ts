import type { Filter, Filters } from './filter.ts';
import type { Phrase } from './phrase.ts';
import type { Shape } from './shape.ts';

/** One shape from the parts that the phrases give, whose meaning depends on their company. */
export function shapeOf(phrases: readonly Phrase[], hasText: boolean): Shape {
  const merged: Shape = Object.assign({}, ...phrases.map(({ shape }) => shape));
  const show = phrases.flatMap(({ shape, subject }) => shape?.show ?? subject ?? []);
  const isPlural = phrases.some(({ strength }) => strength === 'noun');
  const { order, limit, extreme, counts, measure } = merged;
  // "who is working on the login" asks about one item, and "bugs by priority" for an order unless they are counted.
  const subject = hasText && !extreme ? undefined : phrases.find((each) => each.subject)?.subject;
  const by = phrases.find((each) => each.by)?.by;
  const groupBy = merged.groupBy ?? (counts || measure ? by : undefined) ?? (order && !extreme ? undefined : subject);
  if (groupBy) {
    const weighed = extreme && order ? ({ field: order.field, how: 'total' } as const) : measure;
    return { groupBy, ...(extreme && { extreme }), ...(weighed && { measure: weighed }), ...(limit && { limit }) };
  }
  if (measure) return { measure };
  const sorted = by && !phrases.some((each) => each.shape?.onlyFirst) ? ascending(by) : order;
  return {
    ...(sorted && { order: sorted }),
    ...(limit ? { limit } : merged.onlyFirst && !isPlural && { onlyFirst: true }),
    ...(counts && { counts }),
    ...(show.length > 0 && { show }),
  };
}

/** The highest priority comes first, as in every list. */
export function ascending(field: NonNullable<Phrase['by']>): NonNullable<Shape['order']> {
  return { field, descending: field.rank !== undefined };
}

/** "what is due" and "who has most" are about open work, unless the question says which state it means. */
export function withOpenAssumed(filters: Filters, phrases: readonly Phrase[]): Filters {
  const assumes = phrases.some(({ assumesOpen }) => assumesOpen) && !phrases.some(({ coversAll }) => coversAll);
  return assumes && !filters.flat().some(namesState) ? [...filters, [{ field: 'finished', negated: true }]] : filters;
}

function namesState(filter: Filter): boolean {
  return filter.field === 'rule' ? filter.state !== undefined : ['finished', 'status', 'closed'].includes(filter.field);
}
