import type { ListedField } from '../../src/contract.ts';
import { counted } from '../parts/words.ts';
import { change } from '../state/change.ts';
import { entriesOf, sameValue, valueOn } from '../state/fields.ts';
import { moveItem, notDone } from '../state/move.ts';
import { openItem, valuesIn } from '../state/open-item.ts';
import { listed } from '../state/selection.ts';

/** The lists that `update` can add to and take from, whatever else each item has in them. */
export const LIST_INPUTS: Record<string, [add: string, remove: string]> = {
  tags: ['add_tags', 'remove_tags'],
  depends_on: ['add_dependencies', 'remove_dependencies'],
};

export function nameOf(ids: readonly string[]): string {
  return ids.length === 1 ? (ids[0] as string) : counted(ids.length, 'item');
}

export function archive(ids: readonly string[]): void {
  const success = `Archived ${nameOf(ids)}`;
  void change('archive', { id: ids.join() }, { failure: notDone(ids, 'archived'), success });
}

/** Undefined where the page has not been told. */
export function valuesOf(id: string, { name }: ListedField): string[] | undefined {
  if (openItem.value?.id === id) return valuesIn(openItem.value, name);
  const card = listed.value.get(id);
  const value = card && valueOn(card, name);
  return value === undefined ? undefined : entriesOf(value);
}

export function sharedValues(ids: readonly string[], field: ListedField): string[] {
  const [first = [], ...others] = ids.map((id) => valuesOf(id, field) ?? []);
  return first.filter((value) => others.every((values) => values.some((each) => sameValue(each, value))));
}

/** A list gains the value, or loses it if all of the items have it. */
export function setValue(ids: readonly string[], field: ListedField, value: string): void {
  const failure = notDone(ids, 'changed');
  if (field.name === 'column') {
    const elsewhere = ids.filter((id) => valuesOf(id, field)?.[0] !== value);
    if (elsewhere.length > 0) void moveItem(elsewhere.join(), value);
  } else if (!field.many || value === '') {
    void change('update', { id: ids.join(), set: { [field.name]: value } }, { failure });
  } else {
    const isShared = sharedValues(ids, field).some((each) => sameValue(each, value));
    const lists = ids.map((id) => {
      const others = (valuesOf(id, field) ?? []).filter((each) => !sameValue(each, value));
      return { id, list: isShared ? others : [...others, value] };
    });
    const guesses = lists.map(({ id, list }) => ({ ids: [id], values: { [field.name]: list } }));
    const key = LIST_INPUTS[field.name]?.[Number(isShared)];
    const plan = lists.map(({ id, list }) => ({ do: 'update', id, set: { [field.name]: list } }));
    if (key)
      void change(
        'update',
        { id: ids.join(), [key]: [value] },
        { failure, guesses: guesses.filter(({ ids: [id] }) => valuesOf(id ?? '', field)) },
      );
    else void change('apply', { plan }, { failure, success: `Updated ${nameOf(ids)}` });
  }
}
