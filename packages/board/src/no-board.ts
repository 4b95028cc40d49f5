import { KanbanError } from './errors.ts';

const WAY_TO_A_BOARD = "Make one with: yurtle-kanban init, or get your team's with: yurtle-kanban sync";

export const NO_BOARD_HERE: string = `There is no board here. ${WAY_TO_A_BOARD}`;

export function noBoardIn(folder: string, hint: string = WAY_TO_A_BOARD): KanbanError {
  return new KanbanError('not_found', `There is no board in ${folder}`, { hint });
}
