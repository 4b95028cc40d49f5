import { yamlValue } from '@yurtle-kanban/yurtle';
import type { Board } from '../board.ts';
import { COMMAND_LINE_ONLY, type InputOf, LINE, optional, shownAs } from '../catalogue/index.ts';
import { CONFIG_FILE, DEFAULT_IGNORE, TEMPLATES_FOLDER, WORKFLOWS_FOLDER } from '../config/files.ts';
import type { BoardConfig, Theme } from '../config/model.ts';
import { loadTheme, themeNames } from '../load/theme.ts';
import { asFolder, folderOf, isInside } from '../paths.ts';
import { unknownChoice } from '../suggest.ts';
import { type FileChange, textFile } from './operation.ts';
import { builtInTemplate, FOLDER_TEMPLATE } from './templates.ts';
import { withChanges } from './with-changes.ts';
import { defineWrite } from './write.ts';

const params = {
  theme: optional(shownAs('name', LINE), 'software (the default), nautical, spec, hdd, or one in .kanban/themes/'),
  path: optional(shownAs('folder', LINE), "Where items are kept, instead of the theme's own folder"),
};

export type InitInput = InputOf<typeof params>;

/** Adds what is missing and changes nothing that is there, so it is safe to repeat. */
export const initBoard = defineWrite({
  description: 'Set up a board in this folder. It is safe to repeat',
  examples: ['init --team', 'init --theme software'],
  params,
  effect: 'admin',
  withheld: COMMAND_LINE_ONLY,
  recording: 'checkout',
  plan({ board }, given) {
    const theme = requireTheme(board, given.theme ?? 'software');
    const existing = board.config.file;
    const config = existing ? [] : [textFile(CONFIG_FILE, configText(board, theme, given.path))];
    const configured = withChanges(board, config);
    const templates = configured.config.boards.flatMap((settings) => missingTemplates(configured, settings));
    const differs = (settings: BoardConfig): boolean =>
      (given.theme !== undefined && settings.theme.name !== theme.name) ||
      (given.path !== undefined && asFolder(settings.path) !== asFolder(given.path));
    return {
      files: [...config, ...new Map(templates.map((file) => [file.path, file])).values()],
      folders: [WORKFLOWS_FOLDER, TEMPLATES_FOLDER],
      message: 'Set up the board',
      summary: existing
        ? `A board is already set up here; ${existing} is unchanged`
        : `Initialized a ${theme.name} board in ${configured.config.boards[0].path}`,
      uncommitted: true,
      warnings: configured.config.boards.every(differs)
        ? [`To change the theme or path, edit ${existing}. To add a second board, use board-add`]
        : [],
    };
  },
});

export function requireTheme(board: Board, name: string): Theme {
  const theme = loadTheme(name.trim(), { project: board.snapshot, themes: board.source.themes, warnings: [] });
  if (theme) return theme;
  throw unknownChoice('theme', name, themeNames(board.snapshot));
}

function configText(board: Board, theme: Theme, path: string | undefined): string {
  const themeFolder = Object.values(theme.types).find(({ folder }) => folder)?.folder;
  const root = asFolder(path ?? ((themeFolder && folderOf(themeFolder.slice(0, -1))) || 'kanban-work')) || './';
  // Items that were created before there was a config stay on the board.
  const occupied = board.config.boards[0].workPaths.filter((folder) =>
    board.items.some((item) => isInside(folder, item.path)),
  );
  const scanPaths = [root, ...occupied.filter((folder) => !isInside(asFolder(root), folder))];
  return [
    'kanban:',
    `  theme: ${yamlValue(theme.name)}`,
    '  paths:',
    `    root: ${yamlValue(root)}`,
    `    scan_paths: ${yamlValue(scanPaths)}`,
    `    ignore: ${yamlValue([...DEFAULT_IGNORE, '**/_TEMPLATE*'])}`,
    '',
  ].join('\n');
}

function missingTemplates(board: Board, settings: BoardConfig): FileChange[] {
  return Object.entries(settings.theme.types).flatMap(([type, { prefix }]) => {
    const path = `${settings.typeFolders[type]}${FOLDER_TEMPLATE}`;
    const frontmatter = [
      `id: ${prefix}-XXX`,
      'title: ""',
      `type: ${yamlValue(type)}`,
      'status: backlog',
      'created: YYYY-MM-DD',
      'priority: medium',
      'assignee:',
      'tags: []',
      'related: []',
    ];
    const text = `---\n${frontmatter.join('\n')}\n---\n\n# ${prefix}-XXX: Title\n\n${builtInTemplate(board, settings, type).body}\n`;
    return board.snapshot.read(path) ? [] : textFile(path, text);
  });
}
