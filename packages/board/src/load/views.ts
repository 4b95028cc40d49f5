import type { SavedView } from '../config/fields.ts';
import { namesOf, warnOfOtherKeys } from './fields.ts';
import type { Setting } from './setting.ts';

export function readViews(views: Setting): SavedView[] {
  return (views.attempt((all) => all.entries()) ?? []).flatMap(
    ([name, view]) => view.attempt(() => readView(name, view)) ?? [],
  );
}

function readView(name: string, view: Setting): SavedView {
  warnOfOtherKeys(view, ['where', 'open', 'text', 'sort', 'group_by', 'fields', 'description']);
  const text = view.get('text').text();
  return {
    name,
    where: view.get('where').texts(),
    sort: namesOf(view.get('sort')),
    fields: namesOf(view.get('fields')),
    groupBy: view.get('group_by').text() ?? null,
    open: view.get('open').flag(),
    ...(text && { text }),
  };
}
