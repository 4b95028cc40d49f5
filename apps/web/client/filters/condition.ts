import { type ConditionParts, conditionParts, quotedEntries } from '@yurtle-kanban/board/condition-text';
import type { ListedField, ProjectJson } from '../../src/contract.ts';
import { valueLabel } from '../parts/value.tsx';
import { fieldNamed } from '../state/fields.ts';

export interface Condition extends Omit<ConditionParts, 'text'> {
  /** An empty one stands for none. */
  values: string[];
}

export type Relation = Pick<Condition, 'operator' | 'negated'> & { words: string };

export function readCondition(written: string): Condition | undefined {
  const parts = conditionParts(written);
  if (!parts) return undefined;
  const { text, ...rest } = parts;
  return { ...rest, values: quotedEntries(text) ?? text.split(',').map((value) => value.trim()) };
}

/** How a field of this kind can be compared. */
export function relationsOf({ kind }: ListedField): Relation[] {
  const isDate = kind === 'date';
  return [
    { operator: '=', negated: false, words: 'is' },
    { operator: '=', negated: true, words: 'is not' },
    { operator: '~', negated: false, words: 'contains' },
    { operator: '~', negated: true, words: 'lacks' },
    { operator: '<', negated: false, words: isDate ? 'before' : 'under' },
    { operator: '<=', negated: false, words: isDate ? 'by' : 'at most' },
    { operator: '>=', negated: false, words: isDate ? 'from' : 'at least' },
    { operator: '>', negated: false, words: isDate ? 'after' : 'over' },
  ];
}

export function describeCondition(
  project: ProjectJson,
  { name, operator, negated, values }: Condition,
): [field: string, relation: string, values: string] {
  const field = fieldNamed(project, name);
  const relation = relationsOf(field).find((each) => each.operator === operator && each.negated === negated);
  return [
    field.label,
    relation?.words ?? operator,
    values.map((value) => valueLabel(project, field, value)).join(', '),
  ];
}
