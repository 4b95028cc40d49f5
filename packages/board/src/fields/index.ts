export { FIELD_KINDS, type FieldDeclaration, type FieldKind, type SavedView } from '../config/fields.ts';
export { BUILT_IN, BUILT_IN_FIELDS } from './built-in.ts';
export { chosenLabel, chosenReader } from './chosen.ts';
export { type Comparison, comparisonTest, type RowTest } from './compare.ts';
export { readDay } from './days.ts';
export {
  camelName,
  type Field,
  holdsMany,
  isInMetadata,
  itemOfRow,
  labelOf,
  type Row,
  type Scalar,
  type Value,
} from './field.ts';
export { type Group, groupRows } from './groups.ts';
export { equalityKey } from './keys.ts';
export { readWritten } from './kinds.ts';
export { describeShown, type ShownField, type ShownValue, shownFields, shownValue } from './shown.ts';
export { orderOf } from './sort.ts';
export { fieldTable, findField, metadataFields, requireField } from './table.ts';
export { entriesOf, type FieldScope, fieldValue, valueText } from './values.ts';
