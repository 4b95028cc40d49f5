import { GitBranch, GitCommitHorizontal } from 'lucide-preact';
import type { ComponentChildren, JSX } from 'preact';
import type { PanelJson } from '../../src/contract.ts';
import { ItemRow } from '../parts/item-row.tsx';
import { label, timeAgo } from '../parts/words.ts';
import { change } from '../state/change.ts';
import { useProject } from '../state/project.ts';
import { AddRow } from './add-row.tsx';

const MOST_ROWS = 100;

/** The subtasks and the other linked items. The parent is among the properties. */
export function Links({ item }: { item: PanelJson }): JSX.Element {
  const { id, links, board, subtask_type: type } = item;
  const isReadOnly = useProject().read_only;
  const named = (name: string): PanelJson['links'] => links.filter(({ relation }) => relation === name);
  const others = [...new Set(links.map(({ relation }) => relation))].filter(
    (name) => name !== 'children' && (name !== 'parent' || named(name).length > 1),
  );
  const subtasks = named('children');
  const done = subtasks.filter(({ card }) => card?.finished).length;
  const add = (title: string): Promise<object | undefined> =>
    change('create', { type, title, board, parent: id }, { failure: 'The subtask was not added' });
  return (
    <>
      {(subtasks.length > 0 || !isReadOnly) && (
        <Group name="Subtasks" count={`${done} of ${subtasks.length} done`} rows={subtasks.map(linkRow)}>
          {!isReadOnly && <AddRow id={id} name="Add a subtask" add={add} />}
        </Group>
      )}
      {others.map((name) => (
        <Group key={name} name={label(name)} rows={named(name).map(linkRow)} />
      ))}
    </>
  );
}

/** The branches and commits that name the item. */
export function Code({ item: { branches, commits } }: { item: PanelJson }): JSX.Element | null {
  const rows = [
    ...branches.map((name) => (
      <li key={name} class="row">
        <GitBranch size={14} class="mark muted" />
        <code class="row-title" title={name}>
          {name}
        </code>
      </li>
    )),
    ...commits.map(({ commit, subject, author, at }) => (
      <li key={commit} class="row" title={`${subject}\n${author}`}>
        <GitCommitHorizontal size={14} class="mark muted" />
        <code class="id">{commit.slice(0, 7)}</code>
        <span class="row-title" dir="auto">
          {subject}
        </span>
        <time class="muted" dateTime={at}>
          {timeAgo(new Date(at))}
        </time>
      </li>
    )),
  ];
  return rows.length > 0 ? <Group name="Branches and commits" rows={rows} /> : null;
}

function linkRow({ id, card }: PanelJson['links'][number]): JSX.Element {
  return <li key={id}>{card ? <ItemRow card={card} /> : <span class="row muted">{id} is on no board</span>}</li>;
}

interface GroupProps {
  name: string;
  count?: string;
  rows: JSX.Element[];
  children?: ComponentChildren;
}

function Group({ name, rows, count, children }: GroupProps): JSX.Element {
  return (
    <section>
      <h3>
        {name} {rows.length > 0 && <span class="count">{count ?? rows.length}</span>}
      </h3>
      {rows.length > 0 && (
        <ul class="rows">
          {rows.slice(0, MOST_ROWS)}
          {rows.length > MOST_ROWS && <li class="row muted">and {rows.length - MOST_ROWS} more</li>}
        </ul>
      )}
      {children}
    </section>
  );
}
