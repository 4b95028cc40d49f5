import type { Board } from '../board.ts';
import {
  COMMAND_LINE_ONLY,
  FLAG,
  type InputOf,
  LINE,
  mapOf,
  optional,
  required,
  type ValueType,
  wholeNumber,
} from '../catalogue/index.ts';
import { CONFIG_FILE } from '../config/files.ts';
import { KanbanError } from '../errors.ts';
import { columnNamed } from '../load/wip-limits.ts';
import { asFolder, asFolderFrom } from '../paths.ts';
import { unknownChoice } from '../suggest.ts';
import { appendBoardText, setDefaultBoardText, upgradeConfigText } from './config-edits.ts';
import { editFile } from './edit.ts';
import { requireTheme } from './init.ts';
import { textFile } from './operation.ts';
import { defineWrite } from './write.ts';

const WIP_LIMITS: ValueType<Readonly<Record<string, number>>> = {
  ...mapOf(wholeNumber(0)),
  read(text, earlier) {
    const [, column, limit] = /^(.+):\s*(\d+)$/.exec(text) ?? [];
    if (column) return { ...earlier, [column.trim()]: Number(limit) };
    throw new KanbanError('invalid_input', `Not a WIP limit: ${text}`, {
      hint: 'Write a column and a whole number, such as review:3.',
    });
  },
};

const params = {
  name: required(LINE, 'A short name for it', { argument: true }),
  path: required(LINE, 'Where its items are kept', { flag: '--path <folder>' }),
  preset: optional(LINE, 'Its theme (default: software)', { flag: '-p, --preset <theme>' }),
  wipLimits: optional(WIP_LIMITS, "A column's WIP limit; repeatable", { flag: '-w, --wip-limit <column:n>' }),
  isDefault: optional(FLAG, 'Make it the default board', { flag: '--default' }),
};

export type AddBoardInput = InputOf<typeof params>;

export const addBoard = defineWrite({
  description: 'Add a further board to the project',
  examples: ['board-add research --preset hdd --path research/'],
  params,
  effect: 'admin',
  withheld: COMMAND_LINE_ONLY,
  recording: 'local',
  plan({ board }, { name, path, preset = 'software', wipLimits = {}, isDefault }) {
    const theme = requireTheme(board, preset);
    const unknown = Object.keys(wipLimits).find((column) => !columnNamed(theme, column));
    if (unknown)
      throw unknownChoice(
        'column',
        unknown,
        theme.columns.map(({ id }) => id),
      );
    refuseClash(board, name, path);

    const entry = {
      name,
      preset: theme.name,
      path,
      ...(Object.keys(wipLimits).length > 0 && { wip_limits: wipLimits }),
    };
    const edit = (text: string): string => {
      const added = appendBoardText(board.config.multiBoard ? text : upgradeConfigText(board, text), entry);
      return isDefault ? setDefaultBoardText(added, name) : added;
    };
    const { file } = board.config;
    return {
      files: file ? editFile(board, { path: file }, edit) : [textFile(CONFIG_FILE, edit(''))],
      folders: [asFolderFrom(board.source.home, path)],
      message: `Add the board ${name}`,
      summary: `Added the board ${name} (${theme.name}) in ${path}`,
      uncommitted: true,
    };
  },
});

function refuseClash({ config }: Board, name: string, path: string): void {
  if (config.boards.some((settings) => settings.name === name)) {
    throw new KanbanError('refused', `A board named ${name} already exists`, { hint: 'Choose another name.' });
  }
  const holder = config.boards.find((settings) => asFolder(settings.path) === asFolder(path));
  if (holder)
    throw new KanbanError('refused', `${path} is the folder of the board ${holder.name}`, {
      hint: 'Choose another --path.',
    });
}
