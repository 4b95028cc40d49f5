import { expect, test } from 'vitest';
import { yk, ykJson } from '../run.ts';
import { makeTeam } from './setup.ts';

test('a description that waited in the outbox keeps what the team added meanwhile', async () => {
  const { ann, bob, offline } = await makeTeam();
  const { description } = await ykJson(ann, 'show', 'TASK-001');
  const ticked = description.replace('[ ]', '[x]');
  await offline(() => yk(ann, 'update', 'TASK-001', '--body', ticked));
  await yk(bob, 'update', 'TASK-001', '--body', `${description}\n- [ ] Documented`);
  await yk(ann, 'sync');
  expect((await ykJson(ann, 'show', 'TASK-001')).description).toBe(`${ticked}\n- [ ] Documented`);
});
