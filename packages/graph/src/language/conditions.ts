import type { Item } from '@yurtle-kanban/board';
import { comparisonTest, type Field, type Scalar } from '@yurtle-kanban/board/fields';
import type { Operator } from './amounts.ts';
import { describeRange, type Period, type Rule } from './filter.ts';
import type { Scope } from './scope.ts';

const WORDING: Record<Operator, string> = {
  '=': 'is',
  '~': 'contains',
  '<': 'is below',
  '<=': 'is at most',
  '>': 'is above',
  '>=': 'is at least',
};

export function rule(says: string, holds: Rule['holds'], state?: Rule['state']): Rule {
  return { field: 'rule', says, holds, ...(state && { state }) };
}

export function compared({ board }: Scope, field: Field, operator: Operator, values: readonly Scalar[]): Rule {
  const says = `${field.name} ${WORDING[operator]} ${values.join(' or ')}`;
  const state = field.name === 'resolution' ? 'closed' : undefined;
  return rule(says, comparisonTest(board, { field, operator, values }), state);
}

export function filled({ board }: Scope, field: Field): Rule {
  const holds = comparisonTest(board, { field, operator: '=', values: [], negated: true });
  return { ...rule(`has ${field.name}`, holds), denies: `has no ${field.name}` };
}

export function within(scope: Scope, field: Field, period: Period): Rule {
  const { from, to } = period;
  const tests = [from && compared(scope, field, '>=', [from]), to && compared(scope, field, '<=', [to])];
  const says = `${field.name} ${describeRange(period, 'since', 'until')}`;
  return rule(says, (item) => tests.every((test) => !test || test.holds(item)));
}

/** The items are found only if the words turn out to be a filter. */
export function among(says: string, find: () => readonly Item[], state?: Rule['state']): Rule {
  let paths: Set<string> | undefined;
  const holds = ({ path }: Item): boolean => {
    paths ??= new Set(find().map((item) => item.path));
    return paths.has(path);
  };
  return rule(says, holds, state);
}
