import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { PanelJson } from '../../src/contract.ts';
import { Select } from '../parts/select.tsx';
import { label } from '../parts/words.ts';
import { currentBoard, useProject } from '../state/project.ts';

const LISTS = ['tags', 'depends_on', 'related'] as const;
export const FIELDS = ['title', 'description', 'priority', 'assignee', ...LISTS] as const;

export type Field = (typeof FIELDS)[number];

/** An item's fields as they are typed. */
export type Values = Record<Field, string>;

export function valuesOf(item: Partial<Pick<PanelJson, Field>>): Values {
  return Object.fromEntries(FIELDS.map((name) => [name, [item[name] ?? []].flat().join(', ')])) as Values;
}

/** Some of the fields, as the API takes them. */
export function inputOf(values: Values, names: readonly Field[]): object {
  const isList = (name: Field): boolean => LISTS.some((list) => list === name);
  return Object.fromEntries(names.map((name) => [name, isList(name) ? values[name].split(',') : values[name]]));
}

interface Props {
  values: Values;
  onChange(values: Values): void;
  /** Further fields, after the description. */
  children?: ComponentChildren;
}

export function Fields({ values, onChange, children }: Props): JSX.Element {
  const project = useProject();
  const title = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => title.current?.focus(), []);
  const bind = (name: Field): { value: string; onInput(event: Event): void } => ({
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
      <datalist id="people">
        {currentBoard(project).people.map((name) => (
          <option key={name} value={name} />
        ))}
      </datalist>
    </div>
  );
}
