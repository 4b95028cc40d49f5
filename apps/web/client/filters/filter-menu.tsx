import { signal } from '@preact/signals';
import { writeCondition } from '@yurtle-kanban/board/condition-text';
import type { ListedField, ProjectJson } from '../../src/contract.ts';
import { matching, type Option, openMenu } from '../menu/open.ts';
import { type Found, isClosed, type ValueOption, valueOptions, valuesPath } from '../menu/values.tsx';
import { label } from '../parts/words.ts';
import { fieldNamed, fieldsOf, sameValue, toggled } from '../state/fields.ts';
import { changeView, currentView } from '../state/view.ts';
import { type Condition, type Relation, readCondition, relationsOf } from './condition.ts';

const DAYS = ['today', 'tomorrow', 'end of this week', 'end of this month', 'yesterday', '7 days ago'];

/** Asks for a field, and then for its values. A condition may also be typed whole, as for `--where`. */
export function chooseFilter(project: ProjectJson, anchor?: Element): void {
  const { where, open } = currentView(project);
  const add = (condition: string) => (): void => changeView(project, { where: [...where, condition] });
  const fields = fieldsOf(project).map((field) => ({
    text: field.label,
    run: () => editCondition(project, where.length, { ...usualRelation(field), name: field.name, values: [] }, anchor),
  }));
  const ready = [
    { text: 'Open items only', isChosen: open || undefined, run: () => changeView(project, { open: !open }) },
    { text: 'Late', run: () => changeView(project, { open: true, where: [...where, 'due<today'] }) },
  ];
  openMenu({
    title: 'Filter by',
    anchor,
    placeholder: 'A field, or a condition such as tags!=ui',
    options: (typed) =>
      readCondition(typed) ? [{ text: `Where ${typed}`, run: add(typed) }] : matching(typed, [...ready, ...fields]),
  });
}

/** Each choice shows at once. `index` is the condition's place in the view, or the end for a new one. */
export function editCondition(project: ProjectJson, index: number, start: Condition, anchor?: Element): void {
  const field = fieldNamed(project, start.name);
  const { where } = currentView(project);
  const draft = signal(start);
  const update = (changes: Partial<Condition>): void => {
    const next = { ...draft.value, ...changes };
    const values = next.operator === '=' ? next.values : next.values.filter(Boolean);
    draft.value = { ...next, values: takesSeveral(next) ? values : values.slice(-1) };
    const written = values.length > 0 ? [writeCondition(next, draft.value.values)] : [];
    changeView(project, { where: where.toSpliced(index, 1, ...written) });
  };
  openMenu<Found>({
    title: field.label,
    anchor,
    lookUp: (typed) => valuesPath(project, field, typed),
    options(typed, found) {
      const { values, operator } = draft.value;
      const option = ({ value, ...face }: ValueOption): Option => ({
        ...face,
        isChosen: values.some((each) => sameValue(each, value)),
        staysOpen: takesSeveral(draft.value),
        // None is no bound and no part of a text, so it brings `is` with it.
        run: () =>
          update(value || operator === '=' ? { values: toggled(values, value) } : { operator: '=', values: [''] }),
      });
      const days = (field.kind === 'date' ? DAYS : []).map((value) => ({ value, text: label(value) }));
      const known = [
        ...days,
        ...valueOptions(
          project,
          field,
          found,
          values.filter((value) => !days.some((day) => day.value === value)),
        ),
      ];
      const isNew = typed && !isClosed(field) && !known.some(({ value }) => sameValue(value, typed));
      const own = isNew ? [option({ value: typed, text: `“${typed}”` })] : [];
      const offered = matching(typed, [{ value: '', text: 'None' }, ...known].map(option));
      return operator === '=' ? [...offered, ...own] : [...own, ...offered];
    },
    footer: () => (
      <div class="menu-footer relations">
        {offeredRelations(field).map(({ words, ...relation }) => (
          <button
            key={words}
            type="button"
            class="button"
            aria-pressed={relation.operator === draft.value.operator && relation.negated === draft.value.negated}
            onClick={() => update(relation)}
          >
            {words}
          </button>
        ))}
      </div>
    ),
  });
}

function takesSeveral({ operator }: Condition): boolean {
  return operator === '=' || operator === '~';
}

function usualRelation({ kind }: ListedField): Pick<Condition, 'operator' | 'negated'> {
  return { operator: kind === 'date' ? '<=' : kind === 'text' || kind === 'url' ? '~' : '=', negated: false };
}

function offeredRelations(field: ListedField): Relation[] {
  const isOrdered = field.kind === 'date' || field.kind === 'number';
  const isText = field.kind === 'text' || field.kind === 'url';
  return relationsOf(field).filter(({ operator }) => operator === '=' || (operator === '~' ? isText : isOrdered));
}
