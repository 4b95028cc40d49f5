import { writeCondition } from '@yurtle-kanban/board/condition-text';
import type { ProjectJson } from '../../src/contract.ts';
import { here, location, navigate, type Parameters, parameter } from './route.ts';

/** Which items the board and the table show, and how. The keys are those of a saved view. */
export interface View {
  text: string;
  where: string[];
  open: boolean;
  group_by: string;
  sort: string[];
  fields: string[];
}

export const EMPTY_VIEW: View = { text: '', where: [], open: false, group_by: '', sort: [], fields: [] };

/** An address may name these filters as `list` does. */
const SHORT_FILTERS = ['type', 'priority', 'assignee', 'tags'];

/** `view=NAME` is a saved view as it stands. Once it is changed, the address spells it out and has `from=NAME`. */
export function currentView({ views }: ProjectJson): View {
  const own = addressedView();
  const saved = views.find(({ name }) => name.toLowerCase() === parameter('view').toLowerCase());
  if (!saved) return own;
  return {
    text: [saved.text, own.text].filter(Boolean).join(' '),
    where: [...saved.where, ...own.where],
    open: saved.open || own.open,
    group_by: own.group_by || (saved.groupBy ?? ''),
    sort: own.sort.length > 0 ? own.sort : saved.sort,
    fields: own.fields.length > 0 ? own.fields : saved.fields,
  };
}

export function changeView(project: ProjectJson, changes: Partial<View>, how?: 'replaceState'): void {
  const from = parameter('view') || parameter('from');
  navigate(viewAddress({ ...currentView(project), ...changes }, { from }), how);
}

export function viewAddress(view: View, others: Parameters = {}): string {
  const dropped = Object.fromEntries([...SHORT_FILTERS, 'view', 'from'].map((name) => [name, null]));
  return here({ ...dropped, ...parametersOf(view), ...others });
}

/** What the server needs to know of the view. It does not wait for the project, so the first cards need not either. */
export function viewParameters(): Parameters {
  const kept = ['board', 'view', 'campaign'].map((name) => [name, parameter(name)]);
  const view = addressedView();
  return { ...Object.fromEntries(kept), ...parametersOf({ ...view, text: view.text.trim() }) };
}

function addressedView(): View {
  const listed = (name: string): string[] => parameter(name).split(',').filter(Boolean);
  const short = SHORT_FILTERS.flatMap((name) => {
    const lists = name === 'tags' ? listed(name).map((tag) => [tag]) : [listed(name)];
    return lists
      .filter((values) => values.length > 0)
      .map((values) => writeCondition({ name, operator: '=', negated: false }, values));
  });
  return {
    text: parameter('text'),
    where: [...short, ...location.value.searchParams.getAll('where')],
    open: parameter('open') !== '',
    group_by: parameter('group_by'),
    sort: listed('sort'),
    fields: listed('fields'),
  };
}

function parametersOf({ open, sort, fields, ...rest }: View): Parameters {
  return { ...rest, open: open ? '1' : null, sort: sort.join(), fields: fields.join() };
}
