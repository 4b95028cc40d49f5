import { yamlValue } from '@yurtle-kanban/yurtle';
import { type Document, isMap, isScalar, isSeq, type Pair, parseDocument, YAMLMap } from 'yaml';
import type { Board } from '../board.ts';
import { lineEndOf, pairOf } from '../config/yaml-edits.ts';
import { KanbanError } from '../errors.ts';
import { RULE_KEYS } from '../load/keys.ts';
import { asFolder, folderOf, isInside } from '../paths.ts';

const LAYOUT = { lineWidth: 0, flowCollectionPadding: false };

/** Rewrites a single-board config as version 2, with a board named `default`. Comments move with their keys. */
export function upgradeConfigText(board: Board, text: string): string {
  return editYaml(text, (document) => {
    const top = document.contents as YAMLMap;
    const wrapper = takePair(top, 'kanban');
    const main = isMap(wrapper?.value) ? wrapper.value : top;
    const paths = takePair(main, 'paths');
    const pathKeys = isMap(paths?.value) ? paths.value : new YAMLMap();
    const entry = document.createNode({ name: 'default' }) as YAMLMap;
    const move = (pair: Pair | undefined, key: string): void => {
      if (pair && isScalar(pair.key)) pair.key.value = key;
      if (pair) entry.items.push(pair);
    };

    move(takePair(main, 'theme'), 'preset');
    move(takePair(pathKeys, 'root'), 'path');
    entry.set('path', coveringFolder(board));
    for (const key of Object.keys(RULE_KEYS)) {
      const [inPaths, beside] = [takePair(pathKeys, key), takePair(main, key)];
      move(inPaths ?? beside, key);
    }
    const keepsPaths = pathKeys.items.length > 0;
    if (keepsPaths) move(paths, 'paths');

    const version = takePair(top, 'version') ?? takePair(main, 'version');
    const emptied = [wrapper, version, takePair(top, 'boards'), keepsPaths ? undefined : paths].flatMap((pair) => [
      pair?.key,
      pair?.value,
    ]);
    const rest = main === top ? top.items : [...top.items, ...main.items];
    top.items = [document.createPair('version', '2.0'), document.createPair('boards', [entry]), ...rest];
    top.commentBefore = commentsOf([top, ...emptied]);
  });
}

/** Appends to `boards`. The rest of a config in block style keeps its bytes. */
export function appendBoardText(text: string, entry: Record<string, unknown>): string {
  const document = parseDocument(text);
  const boards = pairOf(document.contents as YAMLMap, 'boards')?.value;
  if (!isSeq(boards) || boards.flow || !boards.range) {
    return editYaml(text, (edited) => {
      const list = pairOf(edited.contents as YAMLMap, 'boards')?.value;
      if (isSeq(list)) list.add(edited.createNode(entry));
    });
  }
  const [start, end] = boards.range;
  const indent = ' '.repeat(start - text.lastIndexOf('\n', start) - 1);
  document.contents = document.createNode([entry]) as never;
  document.commentBefore = document.comment = null;
  const lines = document
    .toString({ ...LAYOUT, directives: false })
    .trimEnd()
    .split('\n');
  const before = text.slice(0, end);
  return `${before}${before.endsWith('\n') ? '' : lineEndOf(text)}${lines.map((line) => indent + line + lineEndOf(text)).join('')}${text.slice(end)}`;
}

export function setDefaultBoardText(text: string, name: string): string {
  const pair = pairOf(parseDocument(text).contents as YAMLMap, 'default_board');
  const value = yamlValue(name);
  const range = isScalar(pair?.value) && pair.value.value !== null && pair.value.range;
  if (range) return text.slice(0, range[0]) + value + text.slice(range[1]);
  if (pair || text.trimStart().startsWith('{'))
    return editYaml(text, (document) => document.set('default_board', name));
  return `${text}${text.endsWith('\n') ? '' : lineEndOf(text)}default_board: ${value}${lineEndOf(text)}`;
}

/** A version 2 board has one folder, which must hold all of its items. */
function coveringFolder({ config, items, archived }: Board): string {
  const [settings] = config.boards;
  const occupied = [...items, ...archived].map(({ path }) => folderOf(path));
  const planned = Object.keys(settings.theme.types).flatMap((type) => settings.typeFolders[type] ?? []);
  const holds = (folder: string, folders: string[]): boolean => folders.every((each) => isInside(folder, each));
  if (holds(asFolder(settings.path), [...occupied, ...planned])) return settings.path;
  const folder =
    commonFolder([...occupied, ...planned]) ||
    (holds(asFolder(settings.path), occupied) ? settings.path : commonFolder(occupied));
  if (folder) return folder;
  throw new KanbanError(
    'refused',
    `No one folder holds all items: they are in ${[...new Set(occupied)].slice(0, 5).join(', ')}`,
    {
      hint: 'A project with several boards gives each one folder. Move the items under one, then try again.',
    },
  );
}

function commonFolder(folders: readonly string[]): string {
  let common = folders[0] ?? '';
  for (const folder of folders) while (!folder.startsWith(common)) common = folderOf(common.slice(0, -1));
  return common;
}

function editYaml(text: string, edit: (document: Document) => void): string {
  const document: Document = parseDocument(text.replace(/\r\n?/g, '\n'));
  if (!isMap(document.contents)) document.contents = new YAMLMap();
  edit(document);
  return document.toString(LAYOUT).replaceAll('\n', lineEndOf(text));
}

function takePair(map: YAMLMap, key: string): Pair | undefined {
  const pair = pairOf(map, key);
  map.items = map.items.filter((each) => each !== pair);
  return pair;
}

function commentsOf(nodes: unknown[]): string | null {
  const comments = (nodes as ({ commentBefore?: string; comment?: string } | undefined)[]).flatMap((node) => [
    node?.commentBefore,
    node?.comment,
  ]);
  return comments.filter(Boolean).join('\n') || null;
}
