import { ANY_TEXT, COMMAND_LINE_ONLY, LINE, objectWith, optional, shownAs } from '@yurtle-kanban/board/catalogue';
import { initBoard } from '@yurtle-kanban/board/operations';
import { type WriteResult, writeJson } from '@yurtle-kanban/store';
import { defineTask } from '../catalogue/entry.ts';

const ownBranch = (): Promise<typeof import('@yurtle-kanban/store/own-branch')> =>
  import('@yurtle-kanban/store/own-branch');

const BRANCH = optional(shownAs('name', LINE), "The board's branch, instead of kanban");

const MOVES_THE_BOARD = {
  effect: 'admin',
  withheld: COMMAND_LINE_ONLY,
  output: objectWith({ success: 'boolean', message: 'string', recorded: 'string', files: 'array' }),
  json: (result: WriteResult) => ({ ...writeJson(result), files: result.files }),
} as const;

export const start = defineTask({
  ...MOVES_THE_BOARD,
  description: 'Set up a board on its own branch, and push it',
  command: 'init --team',
  params: { ...initBoard.params, branch: BRANCH },
  perform: async ({ store }, { branch, ...input }) =>
    (await ownBranch()).startOwnBranch(store, initBoard, input, branch),
});

export const moveThere = defineTask({
  ...MOVES_THE_BOARD,
  description: 'Move the board to its own branch, with its history',
  command: 'migrate --team',
  params: { branch: BRANCH },
  async perform({ store, options: { dryRun } }, { branch }) {
    const { RUNS_FOLDER } = await import('@yurtle-kanban/hdd');
    const holds = (path: string): boolean =>
      path.startsWith(RUNS_FOLDER) &&
      /^[^/]+\/[^/]+\/(config\.yaml|metrics\.json)$/.test(path.slice(RUNS_FOLDER.length));
    return (await ownBranch()).moveToOwnBranch(store, { branch, dryRun, others: { folders: [RUNS_FOLDER], holds } });
  },
});

export const moveBack = defineTask({
  ...MOVES_THE_BOARD,
  description: 'Move the board from its own branch back to the code',
  command: 'migrate --with-code',
  params: {},
  perform: async ({ store, options }) => (await ownBranch()).moveToCode(store, options),
});

export const checkout = defineTask({
  description: "Get the team's board as a folder of files, for an editor",
  examples: ['checkout', 'checkout ~/notes/board'],
  effect: 'admin',
  withheld: COMMAND_LINE_ONLY,
  params: { folder: optional(ANY_TEXT, 'By default board/, which git ignores', { argument: 'dir' }) },
  output: objectWith({ success: 'boolean', message: 'string', folder: 'string', files: 'integer' }),
  async perform({ store }, { folder: given }) {
    const { folder, files } = await (await ownBranch()).checkOut(store, given);
    return { success: true, message: `The board's ${files} files are in ${folder}`, folder, files };
  },
});
