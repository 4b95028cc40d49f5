import { KanbanError } from '../errors.ts';
import { didYouMean } from '../suggest.ts';
import { readDay } from './days.ts';
import type { Field, Scalar } from './field.ts';
import { expectedValue, readScalar } from './kinds.ts';

/** One value as a person typed it. A wrong one is refused with what is allowed. */
export function requireScalar(field: Field, text: string, now: Date): Scalar {
  const value = field.kind === 'date' ? readDay(text, now) : readScalar(field, text);
  if (value !== undefined) return value;
  const expected = `It should be ${expectedValue(field)}${field.kind === 'date' ? ', or words such as friday or in 2 weeks' : ''}.`;
  throw new KanbanError('invalid_input', `Not a value of ${field.name}: ${text}`, {
    hint: [didYouMean(text, field.values ?? []), expected].filter(Boolean).join(' '),
  });
}
