import { presenter } from '../../entries/presenter.ts';
import { unlessNoBoard } from '../../lists.ts';
import { drawBoard } from '../../terminal/board.ts';

const CARDS_PER_COLUMN = 8;

export default presenter<'board'>({
  isBrief: true,
  input: ({ cli, input }) => (cli.wantsJson ? input : { ...input, cards: input.limit ?? CARDS_PER_COLUMN }),
  text: ({ cli, board, answer }) => unlessNoBoard(board, answer.map((view) => drawBoard(cli, view)).join('\n\n')),
});
