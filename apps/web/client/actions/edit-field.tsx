import type { ListedField, ProjectJson } from '../../src/contract.ts';
import { closeMenu, matching, type Option, openMenu } from '../menu/open.ts';
import { type Found, isClosed, itemsPath, type ValueOption, valueOptions, valuesPath } from '../menu/values.tsx';
import { dayFromNow, parseDate, shortDate } from '../parts/words.ts';
import { fieldsOf, sameValue } from '../state/fields.ts';
import { LIST_INPUTS, nameOf, setValue, sharedValues, valuesOf } from './writes.ts';

const DAYS: [string, number][] = [
  ['Today', 0],
  ['Tomorrow', 1],
  ['In a week', 7],
  ['In two weeks', 14],
];

const NEVER_EMPTY = ['title', 'type', 'column'];

export function chooseFieldToEdit(project: ProjectJson, ids: readonly string[], anchor?: Element): void {
  const options = editableFields(project, ids).map((field) => ({
    text: field.label,
    run: () => editField(project, ids, field, anchor),
  }));
  openMenu({ title: `Edit ${nameOf(ids)}`, anchor, options: (typed) => matching(typed, options) });
}

/** A list that the page has not been told of is left out, as setting it would drop what it holds. */
export function editableFields(project: ProjectJson, ids: readonly string[]): ListedField[] {
  const isSafe = (field: ListedField): boolean =>
    !field.many || field.name in LIST_INPUTS || ids.every((id) => valuesOf(id, field));
  return fieldsOf(project).filter(
    (field) => field.editable && isSafe(field) && (field.name !== 'title' || ids.length === 1),
  );
}

/** Opens the menu that sets one field of these items, in one write. */
export function editField(project: ProjectJson, ids: readonly string[], field: ListedField, anchor?: Element): void {
  const isTyped = !isClosed(field) && ['text', 'number', 'url'].includes(field.kind);
  const namesItems = field.kind === 'item' && !field.or_name;
  const [start] = sharedValues(ids, field);
  openMenu<Found>({
    title: `${field.label} of ${nameOf(ids)}`,
    anchor,
    text: isTyped ? start : undefined,
    placeholder: field.kind === 'date' ? 'Such as friday, or 2027-03-01' : isTyped ? 'Type a value' : 'Type to find…',
    lookUp: (typed) => (isTyped ? undefined : namesItems ? itemsPath(typed) : valuesPath(project, field, typed)),
    options(typed, found) {
      const shared = sharedValues(ids, field);
      const option = ({ value, ...face }: ValueOption): Option => ({
        ...face,
        isChosen: shared.some((each) => sameValue(each, value)) || undefined,
        staysOpen: field.many && value !== '',
        run: () => setValue(ids, field, value),
      });
      const known = field.kind === 'date' ? dayOptions() : isTyped ? [] : valueOptions(project, field, found, shared);
      const offered = matching(typed, known.map(option));
      const isNew =
        typed &&
        !isClosed(field) &&
        !known.some(({ value, text }) => [value, text].some((each) => sameValue(each, typed)));
      const own = isNew ? [option({ value: typed, text: `${field.many ? 'Add' : 'Set to'} “${typed}”` })] : [];
      const none = NEVER_EMPTY.includes(field.name) ? [] : [option({ value: '', text: 'None' })];
      // A new milestone such as 1.0 must not lose to 1.0.1.
      return [
        ...(field.or_name ? [...own, ...offered] : [...offered, ...own]),
        ...matching(isTyped ? '' : typed, none),
      ];
    },
    footer: () =>
      field.kind === 'date' && (
        <form
          class="menu-footer"
          onSubmit={(event) => {
            event.preventDefault();
            closeMenu();
            setValue(ids, field, String(new FormData(event.currentTarget).get('day')));
          }}
        >
          <input type="date" name="day" aria-label="Day" required defaultValue={start} />
          <button type="submit" class="button">
            Set
          </button>
        </form>
      ),
  });
}

function dayOptions(): ValueOption[] {
  return DAYS.map(([text, days]) => ({ value: dayFromNow(days), text, hint: shortDate(parseDate(dayFromNow(days))) }));
}
