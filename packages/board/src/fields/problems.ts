import type { Board } from '../board.ts';
import type { Item } from '../items/item.ts';
import { findTarget } from '../rules/dependencies.ts';
import type { Finding } from '../snapshot.ts';
import { appliesTo, type Field } from './field.ts';
import { expectedValue } from './kinds.ts';
import { entriesOf, fieldValue, ownValue, valueText, writtenValue } from './values.ts';

/** What `validate` warns of in one field of an item. */
export function* fieldProblems(board: Board, field: Field, item: Item): Iterable<Finding> {
  const { name: key } = field;
  const value = ownValue(field, item);
  if (value === undefined) {
    const written = valueText(writtenValue(field, item));
    const message = `\`${key}: ${written}\` counts as empty. It should be ${expectedValue(field)}`;
    yield { type: 'bad_field_value', key, message };
  } else if (
    field.required &&
    appliesTo(field, item.type) &&
    !item.finished &&
    fieldValue(board, field, item) === null
  ) {
    yield { type: 'missing_field', key, message: `\`${key}\` is required, and ${item.id} has none` };
  } else if (field.kind === 'item' && !field.orName) {
    for (const id of entriesOf(value).map(String)) {
      if (findTarget(board, id)) continue;
      yield { type: 'bad_field_value', key, message: `\`${key}\` names ${id}, which is on no board` };
    }
  }
}
