import * as z from 'zod/mini';
import type { Board } from '../board.ts';
import { CONFIG_FILE } from '../config/files.ts';
import { KanbanError } from '../errors.ts';
import { columnNamed } from '../load/wip-limits.ts';
import { asFolder } from '../paths.ts';
import { unknownChoice } from '../suggest.ts';
import { appendBoardText, setDefaultBoardText, upgradeConfigText } from './config-edits.ts';
import { editFile } from './edit.ts';
import { requireTheme } from './init.ts';
import { flag, oneLine } from './input.ts';
import { defineOperation, textFile } from './operation.ts';

const input = z.strictObject({
  name: oneLine,
  path: oneLine,
  /** The theme's name. */
  preset: z.optional(oneLine),
  /** By column. */
  wipLimits: z.optional(z.record(z.string(), z.int().check(z.minimum(0)))),
  /** Make it the default board. */
  isDefault: flag,
});

export type AddBoardInput = z.infer<typeof input>;

export const addBoard = defineOperation({
  input,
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
      folders: [asFolder(path.replace(/^~(?=$|\/)/, () => board.source.home))],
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
