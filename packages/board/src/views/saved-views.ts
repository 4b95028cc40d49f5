import type { SavedView } from '../config/fields.ts';
import type { Config } from '../config/model.ts';
import { KanbanError } from '../errors.ts';
import { sameName } from '../items/fields.ts';
import { unknownChoice } from '../suggest.ts';

/** The view of that name. Without a name there is none. */
export function savedView({ views, file }: Config, name: string | undefined): SavedView | undefined {
  if (name === undefined) return undefined;
  const view = views.find((each) => each.name === name) ?? views.find((each) => sameName(each.name, name));
  if (view) return view;
  const names = views.map((each) => each.name);
  if (names.length > 0) throw unknownChoice('view', name, names);
  throw new KanbanError('invalid_input', `Unknown view: ${name}`, {
    hint: `This board has none. Save one under \`views:\` in ${file ?? 'the config'}.`,
  });
}
