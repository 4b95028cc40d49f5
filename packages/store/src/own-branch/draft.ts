import type { Board } from '@yurtle-kanban/board';
import type { Change } from '@yurtle-kanban/board/operations';
import type { Draft } from '@yurtle-kanban/git';
import { commitMessage } from '../write/message.ts';
import type { OwnBranch } from './branch.ts';
import { namesBranch } from './place.ts';

/** The board that a write is to be planned on. Refuses a commit that holds none. */
export async function boardToChange(branch: OwnBranch, tip: string | undefined): Promise<Board> {
  const board = tip ? await branch.newestBoard(tip) : undefined;
  if (board?.config.file && namesBranch(board.snapshot.read(board.config.file), branch.name)) return board;
  throw branch.unmarked();
}

export function draftOf(board: Board, change: Change<unknown>, message: string | undefined): Draft {
  const files = new Map(change.files.map(({ path, content }) => [path, content]));
  return { files, ...commitMessage(board.config, change.message, message) };
}
