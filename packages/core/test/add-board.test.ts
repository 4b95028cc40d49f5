import { addBoard } from '@yurtle-kanban/board/operations';
import { configFile, makeFolder } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { KanbanService } from '../src/index.ts';

test('a new board under `~` gets its folder in the home, with either separator', async () => {
  const board = await (await KanbanService.open(makeFolder(configFile()))).load();
  for (const path of ['~/lab', '~\\lab'])
    expect(addBoard.plan({ board }, { name: 'lab', path }).folders).toEqual([
      `${board.source.home.replaceAll('\\', '/')}/lab/`,
    ]);
});
