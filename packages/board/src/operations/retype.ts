import type { Board } from '../board.ts';
import { appliesTo } from '../fields/field.ts';
import { metadataFields } from '../fields/table.ts';
import { ownValue } from '../fields/values.ts';
import type { Item } from '../items/item.ts';
import type { FieldSetting } from './field-edits.ts';

/** The fields that an item lacks, or has in vain, once it is of another type. */
export function misfitsOf({ config }: Board, item: Item, type: string, settings: readonly FieldSetting[]): string[] {
  return metadataFields(config).flatMap((field) => {
    const applies = appliesTo(field, type);
    if (applies === appliesTo(field, item.type) || settings.some(([{ name }]) => name === field.name)) return [];
    const isEmpty = ownValue(field, item) === null;
    if (applies) return field.required && isEmpty ? `${item.id} has no ${field.name}, which a ${type} needs` : [];
    return isEmpty ? [] : `${item.id} keeps its ${field.name}, which is not a field of the type ${type}`;
  });
}
