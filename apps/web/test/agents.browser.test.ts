import { KanbanService } from '@yurtle-kanban/core';
import { configFile, itemFile, makeRepository } from '@yurtle-kanban/testing';
import { appendEvent } from '@yurtle-kanban/worklog/events';
import { expect, test } from 'vitest';
import { useBrowser, visit } from './browser.ts';

useBrowser();

test('the header lists the agents, and the panel their runs', async () => {
  const folder = makeRepository({ ...configFile(), ...itemFile('TASK-1', { status: 'ready' }) });
  const service = await KanbanService.open(folder, { agent: 'bot' });
  await service.run('worklog.on', {});
  await service.run('agents.register', { name: 'bot', can: ['gpu'], machine: 'lab' });
  await service.run('claim', { id: 'TASK-1' });
  appendEvent(`${folder}/.git/yurtle-kanban`, { at: new Date().toISOString(), kind: 'edited', what: 'src/<b>.ts' });
  await service.run('release', { id: 'TASK-1' });
  await service.run('claim', { id: 'TASK-1' });

  const { page } = await visit(folder);
  await page.getByTitle('Agents').click();
  const agents = page.getByRole('region', { name: 'Agents' });
  expect(await agents.getByRole('listitem').textContent()).toMatch(/^botTASK-1lab · gpu · seen .*active$/);
  await agents.getByRole('link', { name: 'TASK-1' }).click();
  const worklog = page.getByRole('region', { name: 'Worklog' });
  await worklog.getByText('moved to ready').click();
  await worklog.getByText('src/<b>.ts').waitFor();
  expect(await page.getByText('Worklog of bot').count()).toBe(0);
});
