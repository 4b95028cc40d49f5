import { signal } from '@preact/signals';
import type { FieldValue, PanelJson } from '../../src/contract.ts';
import { expectedValue } from './expected.ts';
import { entriesOf } from './fields.ts';

/** The panel's item, of which the page knows every field, even if it is on no card. */
export const openItem = signal<PanelJson | undefined>(undefined);

/** Its own values, with the writes on their way. */
export function valuesIn(item: PanelJson, field: string): string[] {
  const coming = expectedValue(item.id, field);
  if (coming !== undefined) return entriesOf(coming);
  const shown = item.field_values.find(({ name }) => name === field);
  if (shown) return shown.from ? [] : shown.fits ? shown.entries : [shown.text];
  const key = field === 'type' ? 'item_type' : field;
  return BUILT_IN.includes(key) ? entriesOf(item[key as keyof PanelJson] as FieldValue) : [];
}

const BUILT_IN = [
  'title',
  'item_type',
  'column',
  'priority',
  'assignee',
  'tags',
  'depends_on',
  'related',
  'value_summary',
  'compute_requirement',
];
