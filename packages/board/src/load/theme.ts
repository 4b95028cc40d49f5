import { answersTo, extraColumns, type OpenColumn } from '../columns/find.ts';
import { BUILT_IN_THEMES, THEMES_FOLDER } from '../config/files.ts';
import type { Theme } from '../config/model.ts';
import { isPrefix } from '../items/ids.ts';
import { foldName, readStatus, STATUSES, type Status } from '../items/status.ts';
import { BUILT_IN_PREFIXES, titleCase } from '../items/types.ts';
import { asFolder } from '../paths.ts';
import type { Finding, Snapshot } from '../snapshot.ts';
import { THEME_COLUMN_KEYS, THEME_KEYS, THEME_TYPE_KEYS } from './keys.ts';
import { moveTable, readPlaceSetting, type Words } from './places.ts';
import { attempt, readEach, Setting } from './setting.ts';

export interface ThemeSources {
  project: Snapshot;
  /** The folder of the built-in themes. */
  themes: Snapshot;
  warnings: Finding[];
}

type StatusWords = Pick<Theme, 'statusByName'>;

/** The project's own theme of that name, else the built-in one. */
export function loadTheme(name: string, sources: ThemeSources): Theme | undefined {
  if (/[\\/]/.test(name)) return undefined;
  const file = `${THEMES_FOLDER}${name}.yaml`;
  const bytes = sources.project.read(file);
  const readOwn = (own: Uint8Array): Theme => readTheme(name, Setting.parse(file, own, sources.warnings), sources);
  return (
    (bytes && attempt(sources.warnings, () => readOwn(bytes), 'The file is ignored')) ??
    builtInTheme(name.toLowerCase(), sources)
  );
}

export function defaultTheme(sources: ThemeSources): Theme {
  const theme = builtInTheme('software', sources);
  if (!theme) throw new Error('The built-in themes are missing from this installation');
  return theme;
}

export function themeNames(project: Snapshot): string[] {
  const own = project.list(THEMES_FOLDER).filter((name) => name.endsWith('.yaml'));
  return [...new Set([...BUILT_IN_THEMES, ...own.map((name) => name.slice(0, -'.yaml'.length))])];
}

export function readStatusSetting(setting: Setting, theme?: StatusWords, name = setting.text() ?? ''): Status {
  const status = readStatus(name, theme);
  if (status) return status;
  throw setting.fault(`names an unknown status: ${name}. Choose from: ${STATUSES.join(', ')}`);
}

function builtInTheme(name: string, sources: ThemeSources): Theme | undefined {
  const file = `${name}/theme.yaml`;
  const bytes = sources.themes.read(file);
  return bytes && readTheme(name, Setting.parse(file, bytes, sources.warnings), sources);
}

function readTheme(name: string, root: Setting, sources: ThemeSources): Theme {
  if (root.entries().length === 0) throw root.fault('is empty');
  root.warnOfUnknownKeys(THEME_KEYS, 'name', 'status_aliases');
  const given = root.read(THEME_KEYS);
  const mappings = readEach(given.status_mappings, (key, value) => [key, readStatusSetting(value)] as const);
  const names = [
    ...readEach(given.status_names, (key, value) => [key, readStatusSetting(value)] as const),
    ...mappings,
  ];
  const words = { statusByName: Object.fromEntries(names.map(([word, status]) => [foldName(word), status])) };
  const own = readColumns(given.columns, words);
  const columns = own.length > 0 ? own : defaultTheme(sources).columns;
  const extras = extraColumns({ columns });
  const statusByName = { ...words.statusByName, ...namesOfColumns(extras) };
  // An extra column's ID no longer stands for the whole status.
  const statusNames = names.filter(([word]) => !extras.some((column) => answersTo(column, word)));
  const declaredName = given.theme.attempt((theme) => (theme.isMap ? theme.get('name') : theme).text());
  return {
    name,
    family: BUILT_IN_THEMES.find((builtIn) => [declaredName, name].includes(builtIn)) ?? 'software',
    types: Object.fromEntries(readEach(given.item_types, (type, entry) => [type.toLowerCase(), readType(type, entry)])),
    columns,
    statusByName,
    statusNames: Object.fromEntries(statusNames.map(([word, status]) => [status, word])),
    hasMappings: mappings.length > 0,
    transitions: null,
    ...readTransitions(given.transitions, { statusByName, columns }),
  };
}

export function readTransitions(table: Setting, words: Words): Pick<Theme, 'transitions' | 'columnMoves'> | undefined {
  const moves = readEach(table, (from, targets) => ({
    from: readPlaceSetting(targets, words, from),
    to: targets.texts().map((target) => readPlaceSetting(targets, words, target)),
  }));
  return moves.length > 0 ? moveTable(moves) : undefined;
}

export function namesOfColumns(columns: readonly OpenColumn[]): Theme['statusByName'] {
  return Object.fromEntries(
    columns.flatMap(({ id, was = [], status }) => [...was, id].map((name) => [foldName(name), status])),
  );
}

function readType(type: string, entry: Setting): Theme['types'][string] {
  if (!/^\p{L}[\p{L}\p{N}_ -]*$/u.test(type)) throw entry.fault('is not a type name: use letters, digits and dashes');
  const given = entry.read(THEME_TYPE_KEYS);
  const prefix = given.id_prefix.attempt((setting) => {
    const text = setting.text()?.replace(/-$/, '');
    if (text && !isPrefix(text)) throw setting.expected('letters and digits, such as FEAT');
    return text;
  });
  const folder = given.path.text();
  const fallback = BUILT_IN_PREFIXES.get(type.toLowerCase()) ?? type.replace(/[_ -]/g, '').slice(0, 4);
  return { prefix: (prefix ?? fallback).normalize('NFC').toUpperCase(), folder: folder ? asFolder(folder) : null };
}

/** A status's own column is the one that has its name, or else the first whose ID is a name for it. */
function readColumns(map: Setting, words: StatusWords): OpenColumn[] {
  const entries = readEach(map, (id, setting) => {
    const given = setting.read(THEME_COLUMN_KEYS);
    const name = given.name.text() ?? titleCase(id);
    return { id, setting, given, name, order: Number(given.order.text()) || 0, named: readStatus(id, words) };
  }).sort((a, b) => a.order - b.order);
  let before: Status = 'backlog';
  return entries.map(({ id, setting, given, name, order, named }) => {
    const stated = given.status.attempt((each) => (each.isSet ? readStatusSetting(each, words) : undefined));
    if (!named && !stated) setting.warn(`names no status, so it belongs to ${before}. Give it a \`status\``);
    if (named && stated && named !== stated) given.status.warn(`is ignored, as ${id} already means ${named}`);
    const status = named ?? stated ?? before;
    before = status;
    const peers = entries.filter((each) => each.named === status);
    const main = peers.find((each) => foldName(each.id) === status) ?? peers[0];
    return {
      id,
      name,
      order,
      status,
      ...(main?.id !== id && { extra: true }),
      closed: given.closed.attempt((closed) => closed.flag()) ?? false,
      wipLimit: given.wip_limit.attempt((limit) => limit.count()) || null,
      typeLimits: null,
    };
  });
}
