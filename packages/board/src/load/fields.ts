import { FIELD_KINDS, type FieldDeclaration, type FieldKind } from '../config/fields.ts';
import { KanbanError } from '../errors.ts';
import { BUILT_IN_FIELDS } from '../fields/built-in.ts';
import { type Field, holdsMany, isInMetadata } from '../fields/field.ts';
import { requireScalar } from '../fields/typed.ts';
import { didYouMean } from '../suggest.ts';
import { FIELD_KEYS } from './keys.ts';
import { namesOf, readEach, type Setting, warnOfOtherKeys } from './setting.ts';

/** Keys that claims and bounces write. */
const BOOKKEEPING = /^(?:lease|lease_until|bounce_sha|bounced_by|bounced_at|bounces)$/;

/** A faulty declaration is left out with a warning, so that the board still opens. */
export function readFields(fields: Setting, types: readonly string[] | undefined): FieldDeclaration[] {
  return readEach(fields, (name, field) => readField(name.trim().toLowerCase(), field, types));
}

function readField(name: string, setting: Setting, knownTypes: readonly string[] | undefined): FieldDeclaration {
  const builtIn = BUILT_IN_FIELDS.find((field) => field.name === name);
  if (builtIn?.property || BOOKKEEPING.test(name)) throw setting.fault('is built in. Choose another name');
  if (!/^\p{L}[\p{L}\p{M}\p{N}_-]*$/u.test(name)) {
    throw setting.fault('should be a name of letters, digits, _ and -, that starts with a letter');
  }
  // `customer: text` is short for `customer: { kind: text }`.
  if (typeof setting.value === 'string') return complete(setting, { name, kind: readKind(setting) });
  warnOfOtherKeys(setting, FIELD_KEYS);
  const given = setting.read(FIELD_KEYS);

  const declared: FieldDeclaration = { name };
  const addsRules = builtIn && isInMetadata(builtIn) && !given.kind.isSet;
  if (!addsRules) declared.kind = readKind(given.kind);
  for (const key of ['label', 'description'] as const) {
    const text = given[key].text();
    if (text) declared[key] = text;
  }
  if (given.required.flag()) declared.required = true;
  if (given.types.isSet) declared.types = readTypes(given.types, knownTypes);
  if (given.values.isSet) declared.values = readValues(given.values, declared.kind);
  if (given.default.isSet) {
    declared.default = readDefault(given.default, { ...(addsRules && builtIn), ...declared } as Field);
  }
  return complete(setting, declared);
}

function complete(setting: Setting, declared: FieldDeclaration): FieldDeclaration {
  if (declared.kind === 'choice' && !declared.values?.length) throw setting.fault('is a choice, so it needs `values`');
  return declared;
}

function readKind(setting: Setting): FieldKind {
  const text = setting.text()?.toLowerCase();
  const kind = FIELD_KINDS.find((known) => known === text);
  if (kind) return kind;
  throw setting.expected(`one of ${FIELD_KINDS.join(', ')}`);
}

/** A plugin cannot know the types of a board. */
function readTypes(setting: Setting, known: readonly string[] | undefined): string[] {
  const types = namesOf(setting).map((type) => type.toLowerCase());
  if (!known) return types;
  for (const type of types.filter((each) => !known.includes(each))) {
    setting.warn(`names an unknown type: ${type}. ${didYouMean(type, known) ?? ''}`.trim());
  }
  return types;
}

function readValues(setting: Setting, kind: FieldKind | undefined): string[] {
  if (kind !== 'choice' && kind !== 'list') throw setting.fault('is only for the kinds choice and list');
  return [...new Set(namesOf(setting))];
}

function readDefault(setting: Setting, field: Field): string | string[] {
  const value = holdsMany(field) ? namesOf(setting) : (setting.text() ?? '');
  try {
    for (const text of [value].flat()) requireScalar(field, text, new Date());
  } catch (error) {
    if (!(error instanceof KanbanError)) throw error;
    throw setting.fault(`does not fit the field. ${error.hint}`);
  }
  return value;
}
