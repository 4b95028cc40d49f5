import { type BoardConfig, HOOK_EVENTS, STATUS_ALIASES } from '@yurtle-kanban/board';
import { SETTING_KEYS as KEYS, type SettingKeys } from '@yurtle-kanban/board/load';
import { code, codes, page, sentences, table } from './markdown.ts';

const SECTIONS: [heading: string, where: string, keys: SettingKeys][] = [
  ['The project', 'At the top of the file. With one board they may also stand under `kanban:`.', KEYS.PROJECT_KEYS],
  ['sync', '', KEYS.SYNC_KEYS],
  ['commit', '', KEYS.COMMIT_KEYS],
  ['graph', '', KEYS.GRAPH_KEYS],
  ['A field', 'Under `fields`, by its name.', KEYS.FIELD_KEYS],
  ['A view', 'Under `views`, by its name.', KEYS.VIEW_KEYS],
  ['One board', 'Under `kanban:`, a line that may be left out.', KEYS.ONLY_BOARD_KEYS],
  ['paths', 'In a list of boards, `paths` takes only the folders for types.', KEYS.PATH_KEYS],
  ['Several boards', 'At the top of the file.', KEYS.BOARDS_KEYS],
  ['A board', 'In the list of `boards`.', KEYS.BOARD_KEYS],
  ['The rules of a board', 'Under `kanban:`, or in an entry of `boards`.', KEYS.RULE_KEYS],
  ['A column', 'In the list of `columns`.', KEYS.COLUMN_KEYS],
  ['A gate', 'Under `gates`.', KEYS.GATE_KEYS],
  ['A theme', 'In `.kanban/themes/NAME.yaml`.', KEYS.THEME_KEYS],
  ["A theme's type", '', KEYS.THEME_TYPE_KEYS],
  ["A theme's column", '', KEYS.THEME_COLUMN_KEYS],
  [
    'A hook',
    `In \`.kanban/hooks/kanban-hooks.yurtle.md\`, under one of ${codes(Object.keys(HOOK_EVENTS))}.`,
    KEYS.HOOK_KEYS,
  ],
  ...Object.entries(KEYS.ACTION_KEYS).map(([type, keys]): (typeof SECTIONS)[number] => [
    `The action ${type}`,
    '',
    keys,
  ]),
];

/** `boards` has one board of each built-in theme. */
export function settingsPage(boards: readonly BoardConfig[]): string {
  return page(
    'Settings',
    'The keys of `.kanban/config.yaml`, of themes and of hooks. [Configuration](../configuration.md) and [process](../process.md) have examples.',
    ...SECTIONS.flatMap(([heading, where, keys]) => [`## ${heading}`, where, keyTable(keys)]),
    '## Built-in themes',
    table(['Theme', 'Types (ID prefix)', 'Columns (WIP limit)'], boards.map(themeRow)),
    '## Names for statuses',
    "These are read on every board, after the board's own names.",
    table(
      ['Status', 'Also read as'],
      Object.entries(STATUS_ALIASES).map(([status, names]) => [code(status), names.join(', ')]),
    ),
  );
}

function keyTable(keys: SettingKeys): string {
  const rows = Object.entries(keys).map(([key, { description, default: fallback }]) => [
    code(key),
    fallback === undefined ? '' : codes([fallback].flat().map(String)),
    sentences(description),
  ]);
  return table(['Key', 'Default', 'Meaning'], rows);
}

function themeRow({ theme, columns }: BoardConfig): string[] {
  const types = Object.entries(theme.types).map(([type, { prefix }]) => `${type} (${prefix})`);
  const headings = columns.map(({ name, wipLimit }) => (wipLimit ? `${name} (${wipLimit})` : name));
  return [code(theme.name), types.join(', '), headings.join(', ')];
}
