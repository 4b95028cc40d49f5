import type { FieldValue, ListedField, ProjectJson } from '../../src/contract.ts';
import type { ListedCard } from '../../src/listings.ts';
import { label } from '../parts/words.ts';

/** Those that people reach for come first in a menu, then the board's own, then the rest. */
const COMMON = ['column', 'assignee', 'priority', 'type', 'tags', 'due', 'estimate', 'milestone', 'parent'];

/** On the page an item's status is its column, and the six statuses are the kinds of column. */
const LABELS: Record<string, string> = { column: 'Status', status: 'Status kind' };

export function fieldsOf({ listed_fields: all, fields }: ProjectJson): ListedField[] {
  const first = [...COMMON, ...fields.map(({ name }) => name)];
  const place = ({ name }: ListedField): number => (first.includes(name) ? first.indexOf(name) : first.length);
  return all
    .map((field) => ({ ...field, label: LABELS[field.name] ?? field.label }))
    .sort((a, b) => place(a) - place(b));
}

/** A key that nobody declared is text. */
export function fieldNamed(project: ProjectJson, name: string): ListedField {
  const fields = fieldsOf(project);
  const title = fields.find((field) => field.name === 'title') as ListedField;
  return (
    fields.find((field) => field.name === name.toLowerCase()) ?? { ...title, name, label: label(name), editable: false }
  );
}

export function valueOn(card: ListedCard, field: string): FieldValue | undefined {
  const own = field === 'type' ? 'item_type' : field;
  return own in card && own !== 'values' ? (card[own as keyof ListedCard] as FieldValue) : card.values[field];
}

export function entriesOf(value: FieldValue | undefined): string[] {
  return [value ?? []].flat().map(String);
}

export function sameValue(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}

export function toggled(list: readonly string[], entry: string): string[] {
  const others = list.filter((each) => !sameValue(each, entry));
  return others.length < list.length ? others : [...list, entry];
}
