import type { Board } from '../board.ts';
import { type FieldParams, type GivenValue, type InputOf, LINE, type Params } from '../catalogue/index.ts';
import { KanbanError } from '../errors.ts';
import { camelName, type Field, holdsMany } from '../fields/field.ts';
import { BUILT_IN_METADATA_FIELDS } from '../fields/shown.ts';
import { fieldTable, findField } from '../fields/table.ts';
import { splitList } from '../items/fields.ts';
import { didYouMean } from '../suggest.ts';

/**
 * The values that an input gives to fields, by their own flags or by `set`. What `set` gives to a field with an input of
 * its own, such as `priority`, moves to that input.
 */
export function givenFields<Input extends InputOf<FieldParams>>(
  board: Board,
  given: Input,
  params: Params,
): { input: Input; values: Map<Field, GivenValue> } {
  const input: Record<string, unknown> = { ...given };
  const values = new Map<Field, GivenValue>();
  const named = BUILT_IN_METADATA_FIELDS.map((field) => [field.name, input[camelName(field)]]);
  for (const [name, value] of [...named, ...Object.entries(given.set ?? {})] as [string, GivenValue | undefined][]) {
    if (value === undefined) continue;
    const field = requireSettable(board, name);
    if (field.input && !Object.hasOwn(params, field.input)) {
      throw new KanbanError('invalid_input', `${field.name} cannot be set here`, {
        hint: 'Set it afterwards, with update.',
      });
    }
    if (field.input ? input[field.input] !== undefined : values.has(field)) {
      throw new KanbanError('invalid_input', `${field.name} is given twice`);
    }
    if (field.input === 'title' && LINE.fault(value))
      throw new KanbanError('invalid_input', 'The title must be one line of text');
    if (field.input) input[field.input] = holdsMany(field) ? textsOf(field, value) : textsOf(field, value).join(', ');
    else values.set(field, value);
  }
  return { input: input as Input, values };
}

/** The entries of a given value, without blank ones. */
export function textsOf(field: Field, value: GivenValue): string[] {
  if (typeof value === 'string' && holdsMany(field)) return splitList(value);
  return [value ?? []]
    .flat()
    .map((entry) => String(entry).trim())
    .filter(Boolean);
}

function requireSettable({ config }: Board, name: string): Field {
  const field = findField(config, name);
  if (field && isSettable(field)) return field;
  if (field) {
    const hint = field.changedBy ? `It is changed by ${field.changedBy}.` : 'It follows from the other fields.';
    throw new KanbanError('invalid_input', `${field.name} cannot be set in this way`, { hint });
  }
  const names = [...fieldTable(config).values()].filter(isSettable).map((each) => each.name);
  const advice = `Choose from: ${names.join(', ')}. Or declare it under \`fields:\` in ${config.file ?? 'the config'}.`;
  throw new KanbanError('invalid_input', `Unknown field: ${name}`, {
    hint: [didYouMean(name, names), advice].filter(Boolean).join(' '),
  });
}

function isSettable({ changedBy, compute }: Field): boolean {
  return !changedBy && !compute;
}
