import { parseYaml, yamlValue } from '@yurtle-kanban/yurtle';
import { isScalar } from 'yaml';
import type { Board } from '../board.ts';
import { FILTERS, LINE, optional, PAGING, required, shownAs } from '../catalogue/index.ts';
import type { SavedView } from '../config/fields.ts';
import { CONFIG_FILE } from '../config/files.ts';
import { nodeAt, removeEntry, setKey, type YamlPath } from '../config/yaml-edits.ts';
import { KanbanError } from '../errors.ts';
import { sameName, splitList } from '../items/fields.ts';
import { listItems } from '../views/lists.ts';
import { savedView } from '../views/saved-views.ts';
import { editConfig, settingPath } from './config-file.ts';
import type { FileChange } from './operation.ts';
import { withChanges } from './with-changes.ts';
import { defineWrite } from './write.ts';

const NAME = required(shownAs('name', LINE), 'The name of the view', { argument: true });

export const saveView = defineWrite({
  description: 'Save filters and a layout under a name, for lists and the web board',
  examples: ["view save late --where 'due<today' --open --sort due"],
  params: {
    name: NAME,
    where: FILTERS.where,
    open: FILTERS.open,
    text: optional(LINE, FILTERS.text.description),
    sort: PAGING.sort,
    groupBy: PAGING.groupBy,
    fields: PAGING.fields,
  },
  plan({ board, now }, { name: typed, ...options }) {
    // Refuses what a list would refuse.
    listItems(board, { ...options, now, limit: 1 });
    const old = board.config.views.find((view) => sameName(view.name, typed.trim()));
    const name = old?.name ?? typed.trim();
    const files = editViews(board, name, true, (text, path) => {
      const description = nodeAt(text, [...path, name, 'description']);
      const keys = {
        description: old && isScalar(description) ? String(description.value ?? '') : '',
        where: [options.where ?? []].flat(),
        open: options.open ?? false,
        text: options.text?.trim() ?? '',
        sort: [options.sort ?? []].flat().flatMap(splitList),
        group_by: options.groupBy ?? '',
        fields: [options.fields ?? []].flat().flatMap(splitList),
      };
      const given = Object.entries(keys).filter(([, value]) => value !== false && String(value) !== '');
      const started = nodeAt(text, path) === undefined ? setKey(text, path.slice(0, -1), 'views', []) : text;
      return setKey(started, path, old ? name : yamlValue(name), yamlValue({ map: Object.fromEntries(given) }));
    });
    return { files, message: `Save the view ${name}`, summary: `${old ? 'Replaced' : 'Saved'} the view ${name}` };
  },
});

export const removeView = defineWrite({
  description: 'Remove a saved view',
  examples: ['view remove late'],
  params: { name: NAME },
  plan({ board }, given) {
    const { name } = savedView(board.config, given.name) as SavedView;
    const files = editViews(board, name, false, (text, path) => removeEntry(text, path, name));
    return { files, message: `Remove the view ${name}`, summary: `Removed the view ${name}` };
  },
});

/** Refuses unless the named view then `exists` or not, and the others are as they were. */
function editViews(
  board: Board,
  name: string,
  exists: boolean,
  edit: (text: string, path: YamlPath) => string,
): FileChange[] {
  const { file, views } = board.config;
  const editText = (text: string): string => {
    const edited = edit(text, settingPath(board, text, 'views'));
    parseYaml(edited, file ?? CONFIG_FILE);
    return edited;
  };
  const files = editConfig(board, editText);
  const after = withChanges(board, files).config.views;
  const others = (all: readonly SavedView[]): string => JSON.stringify(all.filter((view) => view.name !== name));
  if (others(after) === others(views) && after.some((view) => view.name === name) === exists) return files;
  throw new KanbanError('refused', `The view ${name} cannot be changed in place without changing another`, {
    hint: 'Choose another name, or change `views` with: yurtle-kanban config edit',
  });
}
