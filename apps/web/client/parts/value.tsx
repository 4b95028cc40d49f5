import type { JSX } from 'preact';
import type { ListedField, ProjectJson } from '../../src/contract.ts';
import { currentBoard } from '../state/project.ts';
import { Avatar, PriorityMark, StatusMark, TypeMark } from './marks.tsx';
import { isDay, label, parseDate, shortDate } from './words.ts';

const IN_WORDS = ['priority', 'type', 'status', 'resolution', 'column'];

/** How one value of a field reads. An empty one is none. */
export function valueLabel(project: ProjectJson, { name, kind }: ListedField, value: string): string {
  if (value === '') return 'None';
  const column = name === 'column' && currentBoard(project).columns.find(({ id }) => id === value);
  if (column) return column.name;
  if (kind === 'boolean' && /^(true|false)$/.test(value)) return value === 'true' ? 'Yes' : 'No';
  if (kind === 'date' && isDay(value)) return shortDate(parseDate(value));
  return IN_WORDS.includes(name) ? label(value) : value;
}

/** It stands beside the label, so a screen reader is spared it. */
export function valueIcon(project: ProjectJson, field: ListedField, value: string): JSX.Element | undefined {
  const mark = value === '' ? undefined : markOf(project, field, value);
  return (
    mark && (
      <span class="mark" aria-hidden="true">
        {mark}
      </span>
    )
  );
}

function markOf(project: ProjectJson, { name, kind }: ListedField, value: string): JSX.Element | undefined {
  if (name === 'column')
    return <StatusMark status={currentBoard(project).columns.find(({ id }) => id === value)?.status ?? value} />;
  if (name === 'status') return <StatusMark status={value} />;
  if (name === 'priority') return <PriorityMark priority={value} />;
  if (name === 'type') return <TypeMark type={value} />;
  return kind === 'person' ? <Avatar name={value} /> : undefined;
}
