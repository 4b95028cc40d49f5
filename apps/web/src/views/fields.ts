import type { Board, Config, Item } from '@yurtle-kanban/board';
import {
  entriesOf,
  type Field,
  fieldTable,
  holdsMany,
  labelOf,
  metadataFields,
  shownFields,
  type Value,
  valueText,
} from '@yurtle-kanban/board/fields';
import type { FieldJson, FieldValueJson, ListedField } from '../contract.ts';

/** What a form needs to offer a fitting control for each. */
export function fieldsJson(config: Config): FieldJson[] {
  return metadataFields(config).map(fieldJson);
}

export function listedFields(config: Config): ListedField[] {
  const fields = [...fieldTable(config).values()].filter(({ name }) => name !== 'rank_place');
  return fields.map((field) => ({
    ...fieldJson(field),
    editable: field.name === 'column' || !(field.changedBy || field.compute),
    or_name: field.orName ?? false,
  }));
}

function fieldJson(field: Field): FieldJson {
  return {
    name: field.name,
    label: labelOf(field),
    kind: field.kind,
    description: field.description ?? null,
    many: holdsMany(field),
    values: field.values ?? null,
    required: field.required ?? false,
    default: valueText(field.default) || null,
    types: field.types ?? null,
  };
}

export function fieldValuesJson(board: Board, item: Item): FieldValueJson[] {
  return shownFields(board, item).map(({ field, label, value, text, fits, from }) => {
    const entries = fits ? entriesOf(value as Value).map(String) : [];
    const items = field.kind === 'item' ? entries.flatMap((id) => board.find(id) ?? []) : [];
    const titles = Object.fromEntries(items.map(({ id, title }) => [id, title]));
    return { name: field.name, label, kind: field.kind, text, entries, titles, fits, from };
  });
}
