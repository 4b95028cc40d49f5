import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { configFile, git, itemFile, makeClone, makeRemote } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { KanbanService } from '../src/index.ts';

test.each(['main', 'kanban'])(
  "an ID whose file a sync removes from %s is kept in the name of the call's agent",
  async (branch) => {
    const remote = makeRemote({ ...configFile(), ...itemFile('TASK-001') });
    let folder = makeClone(remote, 'ann');
    const service = await KanbanService.open(folder, { onWarning() {} });
    if (branch === 'kanban') {
      await service.run('migrate.team', {});
      folder = join(folder, 'board');
      await service.run('checkout', { folder });
    }
    rmSync(join(folder, 'kanban-work/TASK-001.md'));
    await service.run('sync', { push: true }, { agent: 'sam' });
    const record = JSON.parse(git(remote, 'show', `${branch}:.kanban/_ID_ALLOCATIONS.json`));
    expect(record).toMatchObject([{ id: 'TASK-001', allocated_by: 'sam' }]);
  },
);
