// Against an independent emulator of GitHub's API.
import { createServer } from 'node:net';
import { makeRepository } from '@yurtle-kanban/testing';
import { createEmulator } from 'emulate';
import { expect, onTestFinished, test } from 'vitest';
import { boardAt } from './boards.ts';

async function startEmulator() {
  const probe = createServer();
  await new Promise<void>((resolve) => probe.listen(0, '127.0.0.1', resolve));
  const { port } = probe.address() as { port: number };
  await new Promise((resolve) => probe.close(resolve));
  const url = `http://127.0.0.1:${port}`;
  const logins = { 'test-token': 'acme', 'other-token': 'visitor' };
  const tokens = Object.fromEntries(
    Object.entries(logins).map(([token, login]) => [token, { login, scopes: ['repo'] }]),
  );
  const users = ['acme', 'visitor', 'sam-gh'].map((login) => ({ login }));
  const seed = { tokens, github: { users, repos: [{ owner: 'acme', name: 'app' }] } };
  const emulator = await createEmulator({ service: 'github', port, baseUrl: url, seed });
  onTestFinished(() => emulator.close());
  const api = async (method: string, path: string, body?: object, token = 'test-token') => {
    const headers = { authorization: `Bearer ${token}`, 'content-type': 'application/json' };
    return (await fetch(`${url}/repos/acme/app${path}`, { method, headers, body: JSON.stringify(body) })).json();
  };
  return { url, api };
}

test('items and issues go both ways, and then stay as they are', async () => {
  const { url, api } = await startEmulator();
  const { yk, sync, show, expectSettled } = await boardAt(url, makeRepository());
  await api('POST', '/issues', { title: 'It crashes', body: 'Every\r\ntime', labels: ['bug'] }, 'other-token');
  await api('POST', '/issues/1/comments', { body: 'Still' }, 'other-token');
  await yk(
    'create',
    'feature',
    'Dark mode',
    '--body',
    'At night',
    '--tags',
    'ui,good first issue',
    '-a',
    'sam',
    '--milestone',
    'v1',
  );
  await yk('create', 'task', 'Old plan', '--parent', 'FEAT-001');
  await yk('move', 'TASK-001', 'done', '--resolution', 'wont_do');
  await yk('comment', 'FEAT-001', 'Soon');

  const first = await sync('--yes');
  expect(first).toMatchObject({
    success: true,
    left_out: [{ id: 'TASK-001', reason: expect.stringContaining('parent FEAT-001') }],
  });
  expect(await show('BUG-001')).toMatchObject({
    status: 'backlog',
    description: 'Every\ntime',
    comments: [{ content: 'Still' }],
  });
  expect(await api('GET', '/issues/2')).toMatchObject({
    title: 'Dark mode',
    labels: [{ name: 'ui' }, { name: 'good first issue' }],
    assignees: [{ login: 'sam-gh' }],
    milestone: { title: 'v1' },
    comments: 1,
  });
  expect(await api('GET', '/issues/3')).toMatchObject({ state: 'closed', state_reason: 'not_planned' });
  await expectSettled(() => api('GET', '/issues?state=all'));

  await api('PATCH', '/issues/1', { state: 'closed' });
  await api('PATCH', '/issues/2', { title: 'Night mode' });
  await yk('update', 'FEAT-001', '--untag', 'good first issue', '--assignee', '', '--milestone', '');
  await yk('comment', 'edit', 'FEAT-001', '1', 'Later');
  await yk('move', 'TASK-001', 'done', '--resolution', 'duplicate', '--superseded-by', 'FEAT-001');
  expect(await sync()).toMatchObject({ success: true });
  expect([(await show('BUG-001')).status, (await show('FEAT-001')).title]).toEqual(['done', 'Night mode']);
  expect(await api('GET', '/issues/2')).toMatchObject({ labels: [{ name: 'ui' }], assignees: [], milestone: null });
  expect(await api('GET', '/issues/2/comments')).toMatchObject([{ body: expect.stringMatching(/^Later\n/) }]);
  await expectSettled(() => api('GET', '/issues?state=all'));
  // The emulator stores `duplicate` as `completed`.
  expect((await show('TASK-001')).resolution).toBe('duplicate');
});
