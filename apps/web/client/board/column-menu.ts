import type { ProjectJson } from '../../src/contract.ts';
import { askFor, matching, openMenu } from '../menu/open.ts';
import { mayRun } from '../state/access.ts';
import { change } from '../state/change.ts';
import { currentBoard } from '../state/project.ts';
import { select } from '../state/selection.ts';
import { cardsAt, shown } from './layout.ts';

interface Named {
  id: string;
  name: string;
}

export function openColumnMenu(project: ProjectJson, column: Named, collapse: () => void, anchor: Element): void {
  const cards = shown.lanes.flatMap(({ value }) => cardsAt({ lane: value, column: column.id }));
  const edits = [
    { text: 'Rename…', run: () => renameColumn(project, column, anchor) },
    { text: 'Add a column after it…', run: () => addColumn(project, column, anchor) },
  ];
  const writes = [
    ...(mayRun(project, 'column.add') ? edits : []),
    { text: 'Select its cards', run: () => select(cards.map(({ id }) => id)) },
  ];
  const options = [{ text: 'Collapse', run: collapse }, ...(project.read_only ? [] : writes)];
  openMenu({ title: column.name, anchor, options: (typed) => matching(typed, options) });
}

export function renameColumn(project: ProjectJson, { id, name: text }: Named, anchor?: Element): void {
  const board = currentBoard(project).name;
  askFor(
    { title: 'Rename the column', anchor, text, placeholder: 'Its heading' },
    (name) => `Rename to “${name}”`,
    (name) =>
      change(
        'column.rename',
        { id, name, board },
        { failure: 'The column was not renamed', success: `Renamed ${text} to ${name}` },
      ),
  );
}

export function addColumn(project: ProjectJson, after?: Named, anchor?: Element): void {
  const board = currentBoard(project).name;
  askFor(
    { title: after ? `Add a column after ${after.name}` : 'Add a column', anchor, placeholder: 'Its heading' },
    (name) => `Add “${name}”`,
    (name) =>
      change(
        'column.add',
        { id: name, name, after: after?.id, board },
        { failure: 'The column was not added', success: `Added the column ${name}` },
      ),
  );
}
