import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { FieldJson, PanelJson } from '../../src/contract.ts';
import { Select } from '../parts/select.tsx';
import { label } from '../parts/words.ts';
import { currentBoard, useProject } from '../state/project.ts';
import { FieldControl } from './field-control.tsx';

const LISTS = ['tags', 'depends_on', 'related'] as const;
export const FIELDS = ['title', 'description', 'priority', 'assignee', ...LISTS] as const;

type FixedField = (typeof FIELDS)[number];

/** The others are sent under `set`. */
export type Field = FixedField | `set.${string}`;

/** An item's fields as they are typed. */
export type Values = Record<FixedField, string> & Partial<Record<Field, string>>;

export function valuesOf(item: Partial<Pick<PanelJson, FixedField | 'field_values'>>): Values {
  return Object.fromEntries([
    ...FIELDS.map((name) => [name, [item[name] ?? []].flat().join(', ')]),
    ...(item.field_values ?? []).filter(({ from }) => !from).map(({ name, text }) => [`set.${name}`, text]),
  ]);
}

/** Some of the fields, as the API takes them. */
export function inputOf(values: Values, names: readonly Field[]): object {
  const isList = (name: Field): boolean => LISTS.some((list) => list === name);
  const fixed = FIELDS.filter((name) => names.includes(name));
  const set = names.filter((name) => name.startsWith('set.')).map((name) => [plainName(name), values[name] ?? '']);
  return {
    ...Object.fromEntries(fixed.map((name) => [name, isList(name) ? values[name].split(',') : values[name]])),
    set: Object.fromEntries(set),
  };
}

export function plainName(name: Field): string {
  return name.replace(/^set\./, '');
}

export function fieldsFor(fields: readonly FieldJson[], type: string): FieldJson[] {
  return fields.filter(({ types }) => !types || types.includes(type));
}

interface Props {
  /** The item's type, which decides the fields that it has. */
  type: string;
  isNew?: boolean;
  values: Values;
  onChange(values: Values): void;
  /** Further fields, after the description. */
  children?: ComponentChildren;
}

export function Fields({ type, isNew = false, values, onChange, children }: Props): JSX.Element {
  const project = useProject();
  const title = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => title.current?.focus(), []);
  const bind = (name: FixedField): { value: string; onInput(event: Event): void } => ({
    value: values[name],
    onInput: (event) => onChange({ ...values, [name]: (event.currentTarget as HTMLInputElement).value }),
  });
  return (
    <div class="fields">
      <label class="whole">
        Title
        <input ref={title} class="title-input" dir="auto" {...bind('title')} />
      </label>
      <label class="whole">
        Description
        <textarea
          class="description-input"
          dir="auto"
          placeholder="Markdown. Write - [ ] for a criterion."
          {...bind('description')}
        />
      </label>
      {children}
      <div>
        Priority
        <Select
          name="Priority"
          value={values.priority}
          choices={project.priorities.map((name) => [name, label(name)])}
          onChoose={(priority) => onChange({ ...values, priority })}
        />
      </div>
      <label>
        Assignee
        <input list="people" {...bind('assignee')} />
      </label>
      <label>
        Tags
        <input placeholder="Separated by commas" {...bind('tags')} />
      </label>
      <label>
        Depends on
        <input placeholder="IDs" {...bind('depends_on')} />
      </label>
      <label>
        Related
        <input placeholder="IDs" {...bind('related')} />
      </label>
      {fieldsFor(project.fields, type).map((field) => (
        <FieldControl
          key={field.name}
          field={field}
          isNew={isNew}
          value={values[`set.${field.name}`] ?? ''}
          onChange={(value) => onChange({ ...values, [`set.${field.name}`]: value })}
        />
      ))}
      <datalist id="people">
        {currentBoard(project).people.map((name) => (
          <option key={name} value={name} />
        ))}
      </datalist>
    </div>
  );
}
