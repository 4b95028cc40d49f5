import { yamlValue } from '@yurtle-kanban/yurtle';
import { isMap, isScalar, isSeq } from 'yaml';
import type { Board } from '../board.ts';
import { isObject } from '../catalogue/index.ts';
import { insertEntry, nodeAt, replaceNode, setKey, type YamlPath } from '../config/yaml-edits.ts';
import { KanbanError } from '../errors.ts';
import { editConfig, settingPath } from './config-file.ts';
import type { FileChange } from './operation.ts';
import { withChanges } from './with-changes.ts';

type Settings = Readonly<Record<string, unknown>>;

/** The config with a plugin named under `plugins`, and with these of its settings set. */
export function withPluginNamed(board: Board, source: string, changes: Settings = {}): FileChange[] {
  const { plugins } = board.config;
  const known = plugins.find((plugin) => plugin.source === source);
  const changed = Object.entries(changes).filter(([key, value]) => !isSame(value, known?.settings[key]));
  if (known && changed.length === 0) return [];

  const edit = (text: string): string => {
    const path = settingPath(board, text, 'plugins');
    const started = nodeAt(text, path) !== undefined ? text : setKey(text, path.slice(0, -1), 'plugins', []);
    const named = known ? started : withEntry(started, path, source);
    return changed.reduce((each, [key, value]) => withSetting(each, path, source, key, value), named);
  };
  const files = editConfig(board, edit);
  const after = withChanges(board, files).config.plugins;
  const saved = after.find((plugin) => plugin.source === source)?.settings;
  const isRight = saved && changed.every(([key, value]) => isSame(value, saved[key]));
  if (isRight && after.length === plugins.length + (known ? 0 : 1)) return files;
  throw new KanbanError('refused', `The plugin ${source} cannot be set in place under \`plugins\``, {
    hint: 'Set it with: yurtle-kanban config edit',
  });
}

function withEntry(text: string, path: YamlPath, source: string): string {
  const node = nodeAt(text, path);
  if (isSeq(node)) return insertEntry(text, path, node.items.length, yamlValue(source));
  if (isScalar(node) && node.value) return replaceNode(text, path, yamlValue([String(node.value), source]));
  return setKey(text, path, yamlValue(source), isMap(node) && node.flow ? '{}' : []);
}

function withSetting(text: string, path: YamlPath, source: string, key: string, value: unknown): string {
  const node = nodeAt(text, path);
  const places = isSeq(node) ? node.items.map((_, index) => [...path, index]) : [path];
  for (const place of places) {
    const entry = nodeAt(text, place);
    if (isMap(entry) && entry.has(source)) return setKey(text, [...place, source], yamlValue(key), asYaml(value));
    if (!isScalar(entry) || entry.value !== source) continue;
    return replaceNode(text, place, asYaml({ [source]: { [key]: value } }));
  }
  return text;
}

function asYaml(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(asYaml).join(', ')}]`;
  if (!isObject(value)) return yamlValue((value ?? null) as string | null);
  const entries = Object.entries(value).map(([key, each]) => `${yamlValue(key)}: ${asYaml(each)}`);
  return `{${entries.join(', ')}}`;
}

function isSame(a: unknown, b: unknown): boolean {
  return JSON.stringify(a ?? null) === JSON.stringify(b ?? null);
}
