import { PAGES, type ProjectJson } from '../../src/contract.ts';
import { askFor, matching, type Option, openMenu } from '../menu/open.ts';
import { mayRun } from '../state/access.ts';
import { change } from '../state/change.ts';
import { sameValue } from '../state/fields.ts';
import { location, navigate, pageAddress, parameter } from '../state/route.ts';
import { currentView, EMPTY_VIEW, viewAddress } from '../state/view.ts';

export function chooseView(project: ProjectJson, anchor?: Element): void {
  const open = parameter('view');
  const writes = [
    { text: 'Save as a view…', run: () => saveView(project, anchor) },
    ...viewRemovals(project, open || parameter('from')),
  ];
  const options = [
    { text: 'All items', run: () => navigate(viewAddress(EMPTY_VIEW, { campaign: null })) },
    ...project.views.map(({ name }) => ({
      text: name,
      isChosen: sameValue(name, open) || undefined,
      run: () => openView(name),
    })),
    ...(project.read_only || !mayRun(project, 'view.save') ? [] : writes),
  ];
  openMenu({ title: 'Views', anchor, options: (typed) => matching(typed, options) });
}

export function openView(view: string): void {
  navigate(pageAddress(location.value.pathname === PAGES.table ? PAGES.table : PAGES.board, { view }));
}

export function saveView(project: ProjectJson, anchor?: Element): void {
  const given = Object.entries(currentView(project)).filter(
    ([, value]) => value !== false && String(value).trim() !== '',
  );
  const campaign = parameter('campaign');
  const note = campaign
    ? `“Part of ${campaign}” is not saved. Filter by parent instead.`
    : 'The team gets it too, here and in list --view.';
  const save = async (name: string): Promise<void> => {
    const address = location.value.href;
    const saved = await change(
      'view.save',
      { name, ...Object.fromEntries(given) },
      { failure: 'The view was not saved' },
    );
    if (saved && location.value.href === address) navigate(viewAddress(EMPTY_VIEW, { view: name }), 'replaceState');
  };
  askFor(
    {
      title: 'Save as a view',
      anchor,
      text: parameter('view') || parameter('from'),
      placeholder: 'Its name',
      footer: () => <p class="menu-note">{note}</p>,
    },
    (name) => `${project.views.some((view) => sameValue(view.name, name)) ? 'Replace' : 'Save'} “${name}”`,
    save,
  );
}

/** For every view, or only the one named. */
export function viewRemovals(project: ProjectJson, only?: string): Option[] {
  const remove = (name: string): void => {
    if (sameValue(parameter('view'), name)) navigate(viewAddress(currentView(project)), 'replaceState');
    void change('view.remove', { name }, { failure: 'The view was not removed' });
  };
  return (mayRun(project, 'view.remove') ? project.views : [])
    .filter(({ name }) => only === undefined || sameValue(name, only))
    .map(({ name }) => ({ text: `Remove the view ${name}`, run: () => remove(name) }));
}
