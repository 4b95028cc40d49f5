import { configFile, git, itemFile, makeRepository } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { KanbanService } from '../src/index.ts';

async function calendarOf(remote: string) {
  const folder = makeRepository({
    ...configFile(),
    ...itemFile('TASK-1', { due: '2027-03-01', created: '2026-05-04' }),
    ...itemFile('TASK-2', { due: 'next sprint' }),
    ...itemFile('TASK-3', { milestone: 'TASK-1' }),
  });
  git(folder, 'remote', 'add', 'origin', remote);
  const warnings: string[] = [];
  const service = await KanbanService.open(folder, { onWarning: (message) => warnings.push(message) });
  return { text: (await service.run('export', { format: 'ics' })).answer, warnings };
}

test('a calendar is the same in every clone, differs between projects, and says what it left out', async () => {
  const { text, warnings } = await calendarOf('https://ann:secret@git.invalid/acme/ship.git');
  expect(text.match(/^(UID|DTSTAMP).*/gm)).toEqual(['UID:acme/ship/TASK-1@yurtle-kanban', 'DTSTAMP:20260504T000000Z']);
  expect(warnings.join('\n')).toContain('TASK-2 is not in the calendar: its due date, "next sprint"');
  expect((await calendarOf('git@git.invalid:Acme/ship')).text).toBe(text);
  expect((await calendarOf('git@git.invalid:acme/dock')).text).toContain('UID:acme/dock/TASK-1@');
});
