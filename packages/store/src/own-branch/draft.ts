import { type Board, CONFIG_FILES } from '@yurtle-kanban/board';
import type { Change } from '@yurtle-kanban/board/operations';
import type { Draft } from '@yurtle-kanban/git';
import { commitMessage } from '../write/message.ts';
import type { OwnBranch } from './branch.ts';
import { unlessConfigIsBroken } from './broken-config.ts';
import { namesBranch } from './place.ts';
import { BranchSource } from './source.ts';
import { treeAt } from './tree.ts';

/** The board that a write is to be planned on. Refuses a commit that holds none. */
export async function boardToChange(branch: OwnBranch, tip: string | undefined): Promise<Board> {
  const board = tip ? await branch.newestBoard(tip) : undefined;
  if (board?.config.file && namesBranch(board.snapshot.read(board.config.file), branch.name)) return board;
  throw branch.unmarked();
}

/** For a commit whose config is broken: its files under the default settings. */
export async function standInFor(branch: OwnBranch, tip: string | undefined): Promise<Board | undefined> {
  if (!tip) return undefined;
  const source = branch.newestSource(tip);
  if (await unlessConfigIsBroken(branch.configOf(source))) return undefined;
  const defaults = await branch.configOf(new BranchSource(treeAt(branch.repository, undefined)));
  return branch.loader.load(source, { ...defaults, file: CONFIG_FILES.find((path) => source.hashOf(path)) ?? null });
}

export function draftOf(board: Board, change: Change<unknown>, message: string | undefined): Draft {
  const files = new Map(change.files.map(({ path, content }) => [path, content]));
  return { files, ...commitMessage(board.config, change.message, message) };
}
