import { signal } from '@preact/signals';
import { PAGES, type ProjectJson } from '../../src/contract.ts';
import { matching, openMenu } from '../menu/open.ts';
import { fieldsOf, toggled } from '../state/fields.ts';
import { location } from '../state/route.ts';
import { changeView, currentView } from '../state/view.ts';

/** Each item has a value of its own in these. */
const UNIQUE = ['id', 'title', 'file', 'number'];

/** What the table shows, which is the server's choice until the view names some. */
export const tableFields = signal<readonly string[]>([]);

export function chooseGroup(project: ProjectJson, anchor?: Element): void {
  const isBoard = location.value.pathname === PAGES.board;
  const fields = fieldsOf(project).filter(
    ({ name }) => !UNIQUE.includes(name) && !(isBoard && /^(column|status)$/.test(name)),
  );
  const options = [{ name: '', label: 'None' }, ...fields].map(({ name, label }) => ({
    text: label,
    isChosen: currentView(project).group_by === name || undefined,
    run: () => changeView(project, { group_by: name }),
  }));
  openMenu({ title: isBoard ? 'Lanes by' : 'Group by', anchor, options: (typed) => matching(typed, options) });
}

export function chooseSort(project: ProjectJson): void {
  const options = fieldsOf(project).map(({ name, label }) => ({ text: label, run: () => sortBy(project, name) }));
  openMenu({ title: 'Sort by', options: (typed) => matching(typed, options) });
}

/** Lowest first, then highest first, then not at all. `isAdded` keeps the other fields, which come before it. */
export function sortBy(project: ProjectJson, name: string, isAdded = false): void {
  const { sort } = currentView(project);
  const others = isAdded ? sort.filter((each) => each.replace(/^-/, '') !== name) : [];
  const own = sort.includes(name) ? [`-${name}`] : sort.includes(`-${name}`) ? [] : [name];
  changeView(project, { sort: [...others, ...own] });
}

export function chooseColumns(project: ProjectJson, anchor?: Element): void {
  const chosen = signal(tableFields.value);
  const toggle = (name: string): void => {
    chosen.value = toggled(chosen.value, name);
    changeView(project, { fields: [...chosen.value] });
  };
  const fields = fieldsOf(project).filter(({ name }) => name !== 'id' && name !== 'title');
  openMenu({
    title: 'Columns',
    anchor,
    options: (typed) =>
      matching(
        typed,
        fields.map(({ name, label }) => ({
          text: label,
          isChosen: chosen.value.includes(name),
          staysOpen: true,
          run: () => toggle(name),
        })),
      ),
  });
}
