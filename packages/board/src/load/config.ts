import { CONFIG_FILE, CONFIG_FILES, CONTROL_FILE } from '../config/files.ts';
import type { BoardConfig, Config, Theme } from '../config/model.ts';
import { knownTypes } from '../items/types.ts';
import { asFolder, asFolderFrom } from '../paths.ts';
import type { Snapshot } from '../snapshot.ts';
import { didYouMean } from '../suggest.ts';
import { withOwnColumns } from './columns.ts';
import { readCommitSettings } from './commit.ts';
import { readControl } from './control.ts';
import { readFields } from './fields.ts';
import { asStored, typeFolders, withoutNested, withStoredCase } from './folders.ts';
import { readGates } from './gates.ts';
import { loadHooks } from './hooks.ts';
import {
  BOARD_KEYS,
  BOARDS_KEYS,
  GRAPH_KEYS,
  ONLY_BOARD_KEYS,
  PATH_KEYS,
  PROJECT_KEYS,
  RULE_KEYS,
  TYPE_PATH_KEYS,
} from './keys.ts';
import { projectWords } from './places.ts';
import { readPlugins } from './plugins.ts';
import { Setting } from './setting.ts';
import { readSyncSettings } from './sync.ts';
import { defaultTheme, loadTheme, type ThemeSources, themeNames } from './theme.ts';
import { readViews } from './views.ts';
import { type BoardPolicy, limitColumns } from './wip-limits.ts';
import { loadWipPolicy } from './wip-policy.ts';
import { loadWorkflows } from './workflows.ts';

export interface ConfigSources {
  project: Snapshot;
  /** The folder of the built-in themes. */
  themes: Snapshot;
  /** What `~` stands for. */
  home: string;
  /** The project's absolute folder, so that an absolute path inside it can be made relative. */
  root: string;
}

type Sources = ConfigSources & ThemeSources & { fieldNames: string[] };

/** Reads and validates the config, with its themes, workflows, hooks and WIP policy. */
export function loadConfig(given: ConfigSources): Config {
  const sources: Sources = { ...given, warnings: [], fieldNames: [] };
  const { project, warnings } = sources;
  const file = CONFIG_FILES.find((path) => project.read(path)) ?? null;
  const top = Setting.parse(file ?? CONFIG_FILE, (file && project.read(file)) || new Uint8Array(), warnings);
  const multiBoard = isMultiBoard(top);
  const main = !multiBoard && top.get('kanban').value !== undefined ? top.get('kanban') : top;
  if (main !== top) top.warnOfUnknownKeys(PROJECT_KEYS, 'kanban');
  const shared = (key: keyof typeof PROJECT_KEYS): Setting => (main.get(key).isSet ? main : top).get(key);
  sources.fieldNames = shared('fields').isMap
    ? shared('fields')
        .entries()
        .map(([name]) => name.toLowerCase())
    : [];
  if (main !== top && top.get('columns').isSet) top.get('columns').warn('is not read here. Move it under `kanban`');
  const written = multiBoard ? readBoards(top, sources) : [readOnlyBoard(main, sources)];
  const boards = written.map((board) => withStoredCase(board, project)) as Config['boards'];
  const words = projectWords(boards.map(({ theme }) => theme));
  return {
    file,
    multiBoard,
    boards,
    defaultBoard: multiBoard ? readDefaultBoard(top.read(BOARDS_KEYS).default_board, boards) : null,
    fields: readFields(shared('fields'), knownTypes({ boards })),
    views: readViews(shared('views')),
    workflows: loadWorkflows(project, warnings, words),
    hooks: loadHooks(project, warnings, words),
    control: readControl(project.read(CONTROL_FILE)),
    sync: readSyncSettings(shared('sync')),
    commit: readCommitSettings(shared('commit')),
    graph: { include: shared('graph').read(GRAPH_KEYS).include.texts() },
    plugins: readPlugins(shared('plugins')),
    warnings,
  };
}

function isMultiBoard(top: Setting): boolean {
  const version = top.get('version');
  if (version.isSet && !/^[12](\.\d+)*$/.test(version.text() ?? '')) {
    throw version.fault(`is ${version.text()}, but this release reads 1 and 2. Upgrade yurtle-kanban`);
  }
  return top.get('boards').list().length > 0 && (/^2/.test(version.text() ?? '') || !top.get('kanban').isSet);
}

function readOnlyBoard(main: Setting, sources: Sources): BoardConfig {
  const { paths, theme: themeName } = main.read(ONLY_BOARD_KEYS);
  main.warnOfUnknownKeys({ ...ONLY_BOARD_KEYS, ...RULE_KEYS, ...PROJECT_KEYS }, 'kanban', 'workflows', 'boards');
  paths.warnOfUnknownKeys(PATH_KEYS);
  const underPaths = (key: keyof typeof PATH_KEYS): Setting =>
    (paths.get(key).value === undefined ? main : paths).get(key);
  const theme = readThemeSetting(themeName, sources);
  const path = paths.read(PATH_KEYS).root.text() ?? PATH_KEYS.root.default;
  const root = resolveFolder(path, sources);
  const scanPaths = readFolders(underPaths('scan_paths'), sources);
  const byPlural = readTypePaths(paths, sources);
  const searched = [...(scanPaths.length > 0 ? scanPaths : [root]), ...byPlural.values()];
  const folders = typeFolders(theme, { root, searched, scanPaths, byPlural });
  // The Python tool wrote to the theme's folders whether or not the config named them.
  const themeFolders = Object.values(theme.types).flatMap(({ folder }) => folder ?? []);
  return {
    name: 'default',
    path,
    workPaths: withoutNested([...searched, ...Object.values(folders), ...themeFolders]),
    typeFolders: folders,
    ignore: readIgnore(underPaths('ignore')),
    ...readRules(main, theme, undefined, sources),
  };
}

function readBoards(top: Setting, sources: Sources): Config['boards'] {
  top.warnOfUnknownKeys({ ...BOARDS_KEYS, ...PROJECT_KEYS }, 'namespace');
  for (const misplaced of ['gates', 'columns', 'transitions'].map((key) => top.get(key))) {
    if (misplaced.isSet) misplaced.warn('is not read here. Move it under the board that it is for');
  }
  const policies = loadWipPolicy(sources.project, sources.warnings);
  const names = new Set<string>();
  const boards = top
    .get('boards')
    .list()
    .map((board): BoardConfig => {
      board.warnOfUnknownKeys({ ...BOARD_KEYS, ...RULE_KEYS });
      const given = board.read({ ...BOARD_KEYS, ...RULE_KEYS });
      for (const misplaced of [board.get('fields'), board.get('views'), board.get('plugins')].filter(
        ({ isSet }) => isSet,
      )) {
        misplaced.warn('is not read here. Move it to the top, since all boards share it');
      }
      const name = given.name.text() ?? BOARD_KEYS.name.default;
      if (names.has(name)) throw given.name.fault(`repeats the board name ${name}`);
      names.add(name);
      const theme = readThemeSetting(given.preset.isSet ? given.preset : board.get('theme'), sources);
      const path = given.path.text() ?? BOARD_KEYS.path.default;
      const root = resolveFolder(path, sources);
      const scanPaths = readFolders(given.scan_paths, sources);
      const byPlural = readTypePaths(given.paths, sources);
      const workPaths = withoutNested([root, ...scanPaths, ...byPlural.values()]);
      return {
        name,
        path,
        workPaths,
        typeFolders: typeFolders(theme, { root, searched: workPaths, scanPaths, byPlural }),
        ignore: readIgnore(given.ignore),
        ...readRules(board, theme, policies.get(name), sources),
      };
    });
  return boards as Config['boards'];
}

function readRules(
  board: Setting,
  preset: Theme,
  policy: BoardPolicy | undefined,
  { fieldNames }: Sources,
): Pick<BoardConfig, 'theme' | 'columns' | 'declaredWipLimits' | 'wipExemptTypes' | 'gates'> {
  const theme = withOwnColumns(preset, board);
  const given = board.read(RULE_KEYS);
  const limits = given.wip_limits;
  return {
    theme,
    columns: limitColumns(theme, limits, policy),
    declaredWipLimits: limits.value === undefined ? {} : limits.value,
    wipExemptTypes: given.wip_exempt_types.texts().map((type) => type.toLowerCase()),
    gates: readGates(given.gates, theme, fieldNames),
  };
}

function readThemeSetting(setting: Setting, sources: Sources): Theme {
  const name = setting.text() ?? ONLY_BOARD_KEYS.theme.default;
  const theme = loadTheme(name, sources);
  if (theme) return theme;
  setting.warn(
    `names an unknown theme, so software is used: ${name}. ${didYouMean(name, themeNames(sources.project)) ?? ''}`.trim(),
  );
  return { ...defaultTheme(sources), name };
}

function readDefaultBoard(setting: Setting, boards: BoardConfig[]): string | null {
  const name = setting.text() ?? null;
  if (name === null || boards.some((board) => board.name === name)) return name;
  setting.warn(`names no board, so the first is used. Choose from: ${boards.map((board) => board.name).join(', ')}`);
  return null;
}

function readTypePaths(paths: Setting, sources: Sources): Map<string, string> {
  return new Map(
    Object.entries(paths.read(TYPE_PATH_KEYS)).flatMap(([key, setting]) =>
      readFolders(setting, sources).map((folder) => [key, folder]),
    ),
  );
}

function readIgnore(setting: Setting): string[] {
  return setting.value === undefined ? [...RULE_KEYS.ignore.default] : setting.texts();
}

function readFolders(setting: Setting, sources: Sources): string[] {
  return setting.texts().map((path) => resolveFolder(path, sources));
}

function resolveFolder(path: string, { home, root, project }: Sources): string {
  const folder = asFolderFrom(home, path);
  return asStored(folder.startsWith(asFolder(root)) ? folder.slice(asFolder(root).length) : folder, project);
}
