import type { BoardView, EntryName, Input, KanbanService } from '@yurtle-kanban/core';
import { boardJson } from './board.ts';
import { panelJson } from './panel.ts';

export type PageView = (service: KanbanService, input: object, options: { client: string }) => Promise<object>;

/** The routes that give the page more than their entry's JSON. */
export const PAGE_VIEWS: Partial<Record<EntryName, PageView>> = {
  async board(service, given) {
    const input: Input<'board'> = given;
    const { answer, board } = await service.run('board', { cards: input.limit ?? Number.MAX_SAFE_INTEGER, ...input });
    return boardJson(board, answer[0] as BoardView);
  },
  async show(service, input, options) {
    const { answer: item, board } = await service.run('show', input as Input<'show'>, options);
    return panelJson(board, item, (await service.run('moves', { id: item.id })).answer);
  },
};
