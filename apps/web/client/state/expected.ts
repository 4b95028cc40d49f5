import { signal } from '@preact/signals';
import type { CardJson, FieldValue, PanelJson } from '../../src/contract.ts';

/** What a write will probably do. It is only a guess to show meanwhile: the server judges. */
export interface Expected {
  ids: readonly string[];
  /** By the field's name. Null empties one. */
  values?: Record<string, FieldValue> | undefined;
  place?: { side: 'before' | 'after'; id: string } | undefined;
  /** A column's new heading. */
  heading?: { column: string; name: string } | undefined;
  newColumn?: { name: string; after: string | undefined } | undefined;
  isGone?: boolean | undefined;
  /** Anything else that the panel should show. Its item may have the change already. */
  inPanel?: ((item: PanelJson) => PanelJson) | undefined;
}

/** The writes on their way, oldest first. They lie over whatever the server says, so a live update cannot undo them. */
export const expected = signal<readonly Expected[]>([]);

const NAMED_INPUTS = ['title', 'type', 'priority', 'assignee', 'tags', 'due', 'estimate', 'milestone', 'parent'];

export function expectedOf(name: string, input: Record<string, unknown>): Expected[] {
  if (name === 'apply') return (input.plan as { do: string }[]).flatMap((entry) => expectedOf(entry.do, entry));
  if (name === 'column.rename') return [{ ids: [], heading: { column: String(input.id), name: String(input.name) } }];
  if (name === 'column.add')
    return [{ ids: [], newColumn: { name: String(input.name), after: input.after as string | undefined } }];
  const ids = typeof input.id === 'string' ? input.id.split(',') : [];
  if (name === 'move') return [{ ids, values: { column: input.status as string } }];
  if (name === 'archive') return [{ ids, isGone: true }];
  const side = (['before', 'after'] as const).find((each) => input[each]);
  if (name === 'rank' && side) return [{ ids, place: { side, id: input[side] as string } }];
  if (name !== 'update') return [{ ids }];
  const named = NAMED_INPUTS.filter((key) => key in input).map((key) => [key, input[key]]);
  const given = [...named, ...Object.entries(input.set ?? {})];
  return [{ ids, values: Object.fromEntries(given.map(([key, value]) => [key, value === '' ? null : value])) }];
}

/** A card or the panel's item, as it will be when the writes on their way have landed. */
export function asExpected<Item extends CardJson | PanelJson>(item: Item): Item {
  let shown = item;
  for (const { values = {}, inPanel } of expected.value.filter(({ ids }) => ids.includes(item.id))) {
    shown = cardWith(shown, values);
    if (inPanel && 'hash' in shown) shown = inPanel(shown as PanelJson) as Item;
  }
  return shown;
}

export function cardWith<Item extends CardJson | PanelJson>(item: Item, values: Record<string, FieldValue>): Item {
  const own = Object.entries(values)
    .map(([name, value]) => [name === 'type' ? 'item_type' : name, value] as const)
    .filter(([key]) => key in item)
    .map(([key, value]) => [key, Array.isArray(item[key as keyof Item]) ? [value ?? []].flat() : value]);
  const listed = 'values' in item && { values: { ...(item.values as object), ...values } };
  return { ...item, ...Object.fromEntries(own), ...listed };
}

/** The value that a write on its way gives a field. Undefined if there is none. */
export function expectedValue(id: string, field: string): FieldValue | undefined {
  return expected.value.findLast(({ ids, values }) => ids.includes(id) && values?.[field] !== undefined)?.values?.[
    field
  ];
}
