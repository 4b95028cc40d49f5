import type { SavedView } from '../config/fields.ts';
import { VIEW_KEYS } from './keys.ts';
import type { Setting } from './setting.ts';
import { namesOf, readEach, warnOfOtherKeys } from './setting.ts';

export function readViews(views: Setting): SavedView[] {
  return readEach(views, readView);
}

function readView(name: string, setting: Setting): SavedView {
  warnOfOtherKeys(setting, VIEW_KEYS);
  const view = setting.read(VIEW_KEYS);
  const text = view.text.text();
  return {
    name,
    where: view.where.texts(),
    sort: namesOf(view.sort),
    fields: namesOf(view.fields),
    groupBy: view.group_by.text() ?? null,
    open: view.open.flag(),
    ...(text && { text }),
  };
}
