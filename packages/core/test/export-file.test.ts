import { configFile, itemFile, makeFolder } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { KanbanService } from '../src/index.ts';

test("an export does not replace an archived item's file", async () => {
  const service = await KanbanService.open(
    makeFolder({ ...configFile(), ...itemFile('TASK-001', { status: 'done' }) }),
  );
  const { item } = await service.process.archive('TASK-001');
  await expect(service.exchange.exportTo(item.path, 'markdown')).rejects.toMatchObject({ code: 'refused' });
});
