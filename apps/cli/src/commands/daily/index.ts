import { type CommandGroup, lazy } from '../../command.ts';

export const dailyCommands: CommandGroup = {
  board: lazy(() => import('./board.ts')),
  list: lazy(() => import('./list.ts')),
  show: lazy(() => import('./show.ts')),
  next: lazy(() => import('./next.ts')),
  create: lazy(() => import('./create.ts')),
  move: lazy(() => import('./move.ts')),
  update: lazy(() => import('./update.ts')),
  comment: lazy(() => import('./comment.ts')),
};

export const planningCommands: CommandGroup = {
  roadmap: lazy(() => import('./roadmap.ts')),
  rank: lazy(() => import('./rank.ts')),
  blocked: lazy(() => import('./blocked.ts')),
  history: lazy(() => import('./history.ts')),
  stats: lazy(() => import('./stats.ts')),
  states: lazy(() => import('./states.ts')),
};

export const setupCommands: CommandGroup = {
  init: lazy(() => import('./init.ts')),
  boards: lazy(() => import('./boards.ts')),
  'board-add': lazy(() => import('./board-add.ts')),
  validate: lazy(() => import('./validate.ts')),
};
