import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { configFile, git, itemFile, makeClone, makeRemote } from '@yurtle-kanban/testing';
import { afterAll, expect, test, vi } from 'vitest';
import { runAction } from './run-action.ts';

const request = (number, merge_commit_sha, more) => ({
  body: `Closes TASK-${number}`,
  html_url: `https://example.test/acme/shop/pull/${number}`,
  merged_at: '2025-01-02T03:04:05Z',
  merge_commit_sha,
  base: { ref: 'main' },
  ...more,
});
const BY_COMMIT = {
  a1: [request(1, 'a2'), request(3, 'a1', { merged_at: null })],
  a2: [request(1, 'a2')],
  b1: [request(2, 'b1'), request(4, 'b1', { base: { ref: 'release' } }), request(5, 'older')],
};

// On a thread of its own, since this one waits for the action.
const api = new Worker(
  `const { parentPort, workerData } = require('node:worker_threads');
  const server = require('node:http').createServer(({ url, headers }, response) => {
    const commit = /^.repos.acme.shop.commits.(\\w+).pulls/.exec(url)?.[1];
    response.writeHead(commit && headers.authorization === 'Bearer good' ? 200 : 403);
    response.end(JSON.stringify(workerData[commit] ?? []));
  }).listen(0, '127.0.0.1', () => parentPort.postMessage(server.address().port));`,
  { eval: true, workerData: BY_COMMIT, execArgv: [] },
);
afterAll(() => api.terminate());
const [port] = await once(api, 'message');

function push(token) {
  vi.stubEnv('GITHUB_API_URL', `http://127.0.0.1:${port}`);
  vi.stubEnv('GITHUB_REPOSITORY', 'acme/shop');
  const remote = makeRemote(Object.assign(configFile(), ...[1, 2, 3, 4, 5].map((each) => itemFile(`TASK-${each}`))));
  const event = { ref: 'refs/heads/main', commits: ['a1', 'a2', 'b1', 'direct'].map((id) => ({ id })) };
  return { remote, ...runAction('.', makeClone(remote), event, { token }) };
}

test('a push closes the items of each request that it merged, and of no other', () => {
  const { remote, status, log, outputs } = push('good');
  expect({ status, outputs }, log).toEqual({ status: 0, outputs: { closed: ['TASK-1', 'TASK-2'], refused: [] } });
  expect(git(remote, 'show', 'main:kanban-work/TASK-2.md')).toContain('<https://example.test/acme/shop/pull/2>');
});

test('a token that cannot read the requests fails the job, with the way out', () => {
  expect(push('weak')).toMatchObject({ status: 1, log: expect.stringMatching(/answered 403.*pull_request_target/) });
});
