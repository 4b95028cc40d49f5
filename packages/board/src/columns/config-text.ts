// Edits a board's `columns` in the config's text.
import { parseYaml, type WritableValue, yamlValue } from '@yurtle-kanban/yurtle';
import { isMap, isScalar, isSeq } from 'yaml';
import type { Board } from '../board.ts';
import { CONFIG_FILE } from '../config/files.ts';
import type { BoardConfig, Column } from '../config/model.ts';
import { insertEntry, nodeAt, removeEntry, replaceNode, setKey, type YamlPath } from '../config/yaml-edits.ts';
import { KanbanError } from '../errors.ts';
import { foldName } from '../items/status.ts';
import { columnNamed } from '../load/wip-limits.ts';
import { editConfig } from '../operations/config-file.ts';
import type { FileChange } from '../operations/operation.ts';
import { withChanges } from '../operations/with-changes.ts';

export type ColumnKeys = Readonly<Record<string, WritableValue | undefined>> & { id: string };

/** One board's list of columns, as the config has it. */
class ColumnList {
  text: string;
  readonly #board: YamlPath;
  readonly #list: YamlPath;

  /** A board that has no list yet gets one of its theme's columns. */
  constructor(text: string, board: YamlPath, columns: readonly Column[]) {
    this.#board = board;
    this.#list = [...board, 'columns'];
    const list = nodeAt(text, this.#list);
    const isUnset = !list || (isScalar(list) && list.value === null) || (isSeq(list) && list.items.length === 0);
    if (!isUnset && !isSeq(list)) throw cannotEdit('its `columns` is not a plain list');
    this.text = isUnset
      ? setKey(
          text,
          board,
          'columns',
          columns.map(({ id }) => yamlValue(id)),
        )
      : text;
  }

  /** First in the list, without `after`. */
  add(keys: ColumnKeys, after: string | undefined): void {
    const index = after === undefined ? 0 : this.#indexOf(after) + 1;
    this.text = insertEntry(this.text, this.#list, index, entryText(keys));
  }

  change(id: string, keys: ColumnKeys): void {
    const path = [...this.#list, this.#indexOf(id)];
    if (!isMap(nodeAt(this.text, path))) {
      this.text = replaceNode(this.text, path, entryText(keys));
      return;
    }
    for (const [key, value] of Object.entries(keys)) {
      this.text =
        value === undefined ? removeEntry(this.text, path, key) : setKey(this.text, path, key, yamlValue(value));
    }
  }

  /** Its entry under `wip_limits` goes too. */
  remove(id: string, { theme }: BoardConfig): void {
    this.text = removeEntry(this.text, this.#list, this.#indexOf(id));
    const path = [...this.#board, 'wip_limits'];
    const limits = nodeAt(this.text, path);
    const names = isMap(limits) ? limits.items.map(({ key }) => String(key)) : [];
    const own = names.filter((name) => columnNamed(theme, name)?.id === id);
    // An empty `wip_limits` would lift every limit.
    if (own.length > 0 && own.length === names.length) this.text = removeEntry(this.text, this.#board, 'wip_limits');
    else for (const name of own) this.text = removeEntry(this.text, path, name);
  }

  #indexOf(id: string): number {
    const list = nodeAt(this.text, this.#list);
    const index = (isSeq(list) ? list.items : []).findIndex((entry, place) => {
      const node = isMap(entry) ? nodeAt(this.text, [...this.#list, place, 'id']) : entry;
      return isScalar(node) && foldName(node.source ?? '') === foldName(id);
    });
    if (index >= 0) return index;
    throw cannotEdit(`its \`columns\` has no plain entry for ${id}`);
  }
}

export interface EditedColumns {
  files: FileChange[];
  /** The board and its settings with the new config, and the items as they were. */
  board: Board;
  settings: BoardConfig;
}

/** Edits the config, or makes one. It refuses unless the board then has the `expected` columns, and no new fault. */
export function editColumns(
  board: Board,
  settings: BoardConfig,
  expected: readonly string[],
  edit: (list: ColumnList) => void,
): EditedColumns {
  const { file, multiBoard, boards, warnings } = board.config;
  const attempt = (pinned: readonly Column[]): EditedColumns => {
    const editText = (text: string): string => {
      const single = nodeAt(text, ['kanban']) === undefined ? [] : ['kanban'];
      const list = new ColumnList(text, multiBoard ? ['boards', boards.indexOf(settings)] : single, settings.columns);
      for (const { id, status } of pinned) list.change(id, { id, status });
      edit(list);
      parseYaml(list.text, file ?? CONFIG_FILE);
      return list.text;
    };
    const files = editConfig(board, editText);
    const after = withChanges(board, files);
    return { files, board: after, settings: after.settingsOf({ board: settings.name }) };
  };
  const first = attempt([]);
  // A column that took its status from the one before it must not take another from its new neighbour.
  const drifted = settings.columns.filter(({ id, status }) =>
    first.settings.columns.some((column) => column.id === id && column.status !== status),
  );
  const { files, board: after, settings: edited } = drifted.length > 0 ? attempt(drifted) : first;
  const faultsIn = (all: typeof warnings, path: string | undefined): number =>
    all.filter((each) => each.file === path).length;
  const fault = after.config.warnings.findLast(
    (each) => faultsIn(after.config.warnings, each.file) > faultsIn(warnings, each.file),
  );
  if (fault) {
    throw new KanbanError('refused', `That would break ${fault.file}: ${fault.message}`, {
      hint: 'Change that setting first.',
    });
  }
  const idsOf = ({ columns }: BoardConfig): string => columns.map(({ id }) => id).join();
  const isRight = after.config.boards.every(
    (each, index) => idsOf(each) === (each === edited ? expected.join() : idsOf(boards[index] as BoardConfig)),
  );
  if (!isRight) throw cannotEdit('its columns come from an alias or a merge key');
  return { files, board: after, settings: edited };
}

function entryText(keys: ColumnKeys): string {
  const set = Object.entries(keys).filter((entry): entry is [string, WritableValue] => entry[1] !== undefined);
  return yamlValue(set.length === 1 ? keys.id : { map: Object.fromEntries(set) });
}

function cannotEdit(reason: string): KanbanError {
  return new KanbanError('refused', `The config cannot be edited in place, as ${reason}`, {
    hint: 'Change `columns` in an editor.',
  });
}
