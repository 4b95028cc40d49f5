import { PAGES, type ProjectJson } from '../../src/contract.ts';
import { addColumn, renameColumn } from '../board/column-menu.ts';
import { chooseFilter } from '../filters/filter-menu.tsx';
import { chooseColumns, chooseGroup, chooseSort } from '../filters/layout-menus.ts';
import { openView, saveView, viewRemovals } from '../filters/saved-views.tsx';
import { askFor, type Option } from '../menu/open.ts';
import { label } from '../parts/words.ts';
import { showShortcuts } from '../shell/shortcuts.tsx';
import { switchTheme } from '../shell/theme-button.tsx';
import { mayRun } from '../state/access.ts';
import { change, undoLast } from '../state/change.ts';
import { notDone } from '../state/move.ts';
import { currentBoard } from '../state/project.ts';
import { here, itemAddress, location, navigate, pageAddress, withParameters } from '../state/route.ts';
import { listed, select } from '../state/selection.ts';
import { sync } from '../state/sync.ts';
import { EMPTY_VIEW, viewAddress } from '../state/view.ts';
import { editableFields, editField } from './edit-field.tsx';
import { archive, nameOf } from './writes.ts';

export const FIELD_KEYS: Record<string, string> = {
  column: 's',
  assignee: 'a',
  priority: 'p',
  tags: 'l',
  milestone: 'm',
  due: 'd',
};

/** All that the page can do now. `ids` are the items that a command is for. */
export function commands(project: ProjectJson, ids: readonly string[]): Option[] {
  const writes = project.read_only
    ? []
    : [...(ids.length > 0 ? itemCommands(project, ids) : []), ...boardCommands(project)];
  return [...writes, ...viewCommands(project), ...places(project)];
}

function itemCommands(project: ProjectJson, ids: readonly string[]): Option[] {
  const forEach = (name: string, done: string, input: object = {}): unknown =>
    change(
      'apply',
      { plan: ids.map((id) => ({ do: name, id, ...input })) },
      { failure: notDone(ids, done), success: `${label(done)} ${nameOf(ids)}` },
    );
  const [id = ''] = ids;
  const close = (resolution: string, superseded_by?: string): unknown =>
    forEach('move', 'closed', { status: 'done', resolution, superseded_by });
  const single: Option[] = [
    { text: 'Claim', run: () => change('claim', { id }, { failure: notDone(ids, 'claimed') }) },
    { text: 'Release the claim', run: () => change('release', { id }, { failure: notDone(ids, 'released') }) },
    { text: `Open ${id}`, run: () => navigate(itemAddress(id)) },
    { text: 'Show in the graph', run: () => navigate(pageAddress(PAGES.graph, { focus: id })) },
  ];
  return [
    ...editableFields(project, ids).map((field) => ({
      text: field.name === 'column' ? 'Move to a status…' : `Set ${field.label.toLowerCase()}…`,
      shortcut: FIELD_KEYS[field.name]?.toUpperCase(),
      run: () => editField(project, ids, field),
    })),
    {
      text: 'Comment…',
      run: () =>
        askFor(
          { title: `Comment on ${nameOf(ids)}`, placeholder: 'Type a comment' },
          () => 'Add the comment',
          (text) => forEach('comment', 'commented on', { text }),
        ),
    },
    { text: 'Close as won’t do', run: () => close('wont_do') },
    {
      text: 'Close as a duplicate…',
      run: () =>
        askFor(
          { title: `What does ${nameOf(ids)} duplicate?`, placeholder: 'An ID' },
          (other) => `Close as a duplicate of ${other}`,
          (other) => close('duplicate', other),
        ),
    },
    { text: 'Reopen', run: () => forEach('reopen', 'reopened') },
    { text: 'Archive', run: () => archive(ids) },
    ...(ids.length === 1 ? single : []),
  ];
}

function boardCommands(project: ProjectJson): Option[] {
  const restore = (id: string): unknown => change('restore', { id }, { failure: notDone([id], 'restored') });
  return [
    { text: 'New item', shortcut: 'N', run: () => navigate(here({ new: '1', item: null })) },
    ...(mayRun(project, 'undo') ? [{ text: 'Undo', shortcut: 'Ctrl Z', run: undoLast }] : []),
    ...(mayRun(project, 'sync') ? [{ text: 'Sync', run: () => sync({}) }] : []),
    {
      text: 'Restore an archived item…',
      run: () => askFor({ title: 'Restore', placeholder: 'An ID' }, (id) => `Restore ${id}`, restore),
    },
    ...(mayRun(project, 'column.add') ? columnCommands(project) : []),
    ...viewRemovals(project),
  ];
}

function columnCommands(project: ProjectJson): Option[] {
  const renamings = currentBoard(project).columns.map((column) => ({
    text: `Rename the column ${column.name}…`,
    run: () => renameColumn(project, column),
  }));
  return [{ text: 'Add a column…', run: () => addColumn(project) }, ...renamings];
}

function viewCommands(project: ProjectJson): Option[] {
  const { pathname } = location.value;
  const forTable = [
    { text: 'Sort by…', run: () => chooseSort(project) },
    { text: 'Choose the table’s columns…', run: () => chooseColumns(project) },
  ];
  const forLists = [
    { text: 'Filter…', shortcut: 'F', run: () => chooseFilter(project) },
    { text: pathname === PAGES.board ? 'Lanes by…' : 'Group by…', shortcut: 'G', run: () => chooseGroup(project) },
    ...(pathname === PAGES.table ? forTable : []),
    { text: 'Clear the filters and layout', run: () => navigate(viewAddress(EMPTY_VIEW, { campaign: null })) },
    ...(project.read_only || !mayRun(project, 'view.save')
      ? []
      : [{ text: 'Save as a view…', run: () => saveView(project) }]),
    { text: 'Select all', shortcut: 'Ctrl A', run: () => select([...listed.value.keys()]) },
  ];
  return [
    ...(pathname === PAGES.board || pathname === PAGES.table ? forLists : []),
    ...project.views.map(({ name }) => ({ text: `Open the view ${name}`, run: () => openView(name) })),
  ];
}

function places({ boards }: ProjectJson): Option[] {
  return [
    ...Object.entries(PAGES).map(([name, path], index) => ({
      text: `Go to ${name}`,
      shortcut: String(index + 1),
      run: () => navigate(pageAddress(path)),
    })),
    ...(boards.length > 1 ? boards : []).map(({ name, title }) => ({
      text: `Switch to ${title}`,
      run: () => navigate(withParameters(location.value.pathname, { board: name })),
    })),
    { text: 'Switch between light and dark', run: switchTheme },
    { text: 'Keyboard shortcuts', shortcut: '?', run: showShortcuts },
  ];
}
