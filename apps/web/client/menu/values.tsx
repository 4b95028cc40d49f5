import type { CardJson, ListedField, ProjectJson } from '../../src/contract.ts';
import type { ValueJson } from '../../src/listings.ts';
import { StatusMark } from '../parts/marks.tsx';
import { valueIcon, valueLabel } from '../parts/value.tsx';
import { sameValue } from '../state/fields.ts';
import { currentBoard } from '../state/project.ts';
import { withParameters } from '../state/route.ts';
import type { Option } from './open.ts';

export type Found = ValueJson | CardJson;

export type ValueOption = Pick<Option, 'text' | 'icon' | 'hint'> & { value: string };

/** Where to ask for the values in use, unless the page knows them. */
export function valuesPath(project: ProjectJson, field: ListedField, text: string): string | undefined {
  if (knownValues(project, field)) return undefined;
  return withParameters('/api/page/values', { board: currentBoard(project).name, field: field.name, text });
}

export function itemsPath(text: string): string {
  return withParameters('/api/page/items', { text });
}

/** The values to offer. Those in `current` are among them, even if nothing else has them. */
export function valueOptions(
  project: ProjectJson,
  field: ListedField,
  found: readonly Found[],
  current: readonly string[],
): ValueOption[] {
  const plain = (value: string): ValueOption => ({
    value,
    text: valueLabel(project, field, value),
    icon: valueIcon(project, field, value),
  });
  const offered =
    knownValues(project, field)?.map(plain) ??
    found.map((each) => ('id' in each ? itemOption(each) : titled(plain(each.value), each.title)));
  const missing = current.filter((value) => value && !offered.some((each) => sameValue(each.value, value)));
  return [...missing.map(plain), ...offered];
}

export function itemOption({ id, title, status }: CardJson): ValueOption {
  return { value: id, text: title, hint: id, icon: <StatusMark status={status} /> };
}

/** Whether it takes only the values that are offered. */
export function isClosed({ kind, values }: ListedField): boolean {
  return kind === 'boolean' || kind === 'choice' || values !== null;
}

function titled(option: ValueOption, title: string | null): ValueOption {
  return title ? { ...option, text: title, hint: option.value } : option;
}

function knownValues(project: ProjectJson, { name, kind, values }: ListedField): readonly string[] | undefined {
  const { columns, types, people, tags } = currentBoard(project);
  if (name === 'column') return columns.map(({ id }) => id);
  if (kind === 'boolean') return ['true', 'false'];
  if (kind === 'date') return [];
  if (values) return values;
  if (name === 'type') return types;
  if (name === 'tags') return tags;
  return name === 'assignee' ? people : undefined;
}
