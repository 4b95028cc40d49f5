import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { SHIPPED } from '@yurtle-kanban/core/catalogue';
import { makeRepository } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { definePlugin } from '../../../../packages/plugins/src/index.ts';
import { ids, run, yk, ykJson } from '../run.ts';

const tracker = definePlugin({
  name: 'tracker',
  uses: ['board', 'storage', 'cache'],
  settings: { project: { kind: 'text' } },
  fields: { ticket: { kind: 'number' } },
  tasks: {
    link: {
      description: 'Link',
      input: { project: { kind: 'text', required: true, argument: true } },
      run: ({ storage }, { project }) => storage.saveSettings({ project }),
    },
    pull: {
      description: 'Pull',
      input: { push: { kind: 'boolean' } },
      async run({ board, storage, settings }) {
        const { value } = await board.change('Adopt a ticket', async () => {
          if (await storage.get('tickets/7')) return false;
          const plan = [{ do: 'create', as: 'new', type: 'task', title: settings.project, set: { ticket: '7' } }];
          const { ids } = await board.run<{ ids: { new: string } }>('apply', { plan });
          await board.run('comment', { id: ids.new, text: 'Adopted' });
          await storage.set('tickets/7', (await board.item(ids.new))?.comments.length);
          return true;
        });
        return { success: value, message: JSON.stringify([...(await storage.entries('tickets/'))]) };
      },
    },
  },
});
Object.assign(SHIPPED, { tracker: async () => tracker });

test.each([[[]], [['--team']]])('a shipped plugin needs no trust and no line in the config: init %s', async (flags) => {
  const root = makeRepository();
  await yk(root, 'init', ...flags);
  await yk(root, 'tracker', 'link', 'first');
  await yk(root, 'tracker', 'link', '007');
  if (flags.length === 0)
    expect(readFileSync(join(root, '.kanban/config.yaml'), 'utf8')).toMatch(/plugins:\n +tracker:\n +project: "007"\n/);

  expect(await run(root, ['tracker', 'pull', '--push'])).toEqual({
    code: 0,
    stdout: '[["tickets/7",1]]\n',
    stderr: '',
  });
  expect((await run(root, ['tracker', 'pull'])).code).toBe(1);
  expect(await ids(root, 'list', '--where', 'ticket>6')).toEqual(['TASK-001']);
  expect(await ykJson(root, 'show', 'TASK-001')).toMatchObject({ title: '007', fields: { ticket: 7 } });
});
