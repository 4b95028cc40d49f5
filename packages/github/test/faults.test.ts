import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { commitAll, git, makeClone, makeRemote, readText, writeFiles } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { run } from '../../../apps/cli/test/run.ts';
import { findToken } from '../src/api/access.ts';
import { boardAt, clientIn, envFor, linkedBoard } from './boards.ts';
import { FakeGitHub } from './fake-github.ts';

const CLI = join(import.meta.dirname, '../../../dist/cli.js');

async function boardWithWork() {
  const board = await linkedBoard();
  for (const title of ['One', 'Two']) await board.yk('create', 'task', title);
  await board.yk('comment', 'TASK-001', 'Once');
  const expectEachOnce = async () => {
    expect(board.hub.issues.map(({ comments }) => comments.length)).toEqual([1, 0]);
    expect((await board.list()).map(({ comments }) => comments.length).sort()).toEqual([0, 1]);
    await board.settled();
  };
  return { ...board, expectEachOnce };
}

test('a lost answer makes no second issue and no second comment', async () => {
  const { hub, sync, expectEachOnce } = await boardWithWork();
  hub.once(/POST \/issues$/, (carryOut) => void carryOut());
  hub.once(/POST \/issues$/, (carryOut) => carryOut() && [502]);
  hub.once(/POST .*comments/, (carryOut) => void carryOut());
  expect(await sync('--yes')).toMatchObject({ success: false, code: 'unreachable' });
  await sync();
  await expectEachOnce();
});

test('after a kill, the next run finds the issue whose link was never saved, and sends the edit made since', async () => {
  const { hub, root, yk, sync, expectEachOnce } = await boardWithWork();
  const env = { ...process.env, ...envFor(hub.url) };
  const child = spawn(process.execPath, [CLI, 'github', 'sync', '--yes'], { cwd: root, env, stdio: 'ignore' });
  hub.once(/POST \/issues$/, (carryOut) => void (carryOut() && child.kill('SIGKILL')));
  await once(child, 'exit');
  expect(hub.issues).toHaveLength(1);
  await yk('update', 'TASK-001', '--title', 'Renamed');
  expect(await sync()).toMatchObject({ success: true });
  expect(hub.issues[0].title).toBe('Renamed');
  await expectEachOnce();
});

test('a short rate limit is waited out, and after a long one the next run goes on', async () => {
  const { hub, sync, expectEachOnce } = await boardWithWork();
  const reset = String(Math.ceil(Date.now() / 1000) + 3000);
  hub.once(/POST \/issues$/, () => [429, {}, { 'retry-after': '0' }]);
  hub.once(/POST \/issues$/, (carryOut) => carryOut());
  hub.once(/POST \/issues$/, () => [403, {}, { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': reset }]);
  expect(await sync('--yes')).toMatchObject({ code: 'busy', error: expect.stringMatching(/rate limit.*5\d minutes/) });
  expect(hub.issues).toHaveLength(1);
  await sync();
  await expectEachOnce();
});

test.each(['own branch', 'pushed with the code', 'not shared'])('two clones sync at once: %s', async (layout) => {
  const hub = await FakeGitHub.start();
  const remote = makeRemote({ 'README.md': 'App\n' });
  const first = clientIn(makeClone(remote, 'ann'), hub.url);
  const isShared = layout !== 'not shared';
  await first.yk('init', ...(layout === 'own branch' ? ['--team'] : []));
  await first.github('link', 'acme/app');
  await first.yk('create', 'task', 'Ours');
  await first.yk('comment', 'TASK-001', 'Once');
  if (layout !== 'own branch') {
    const config = readText(first.root, '.kanban/config.yaml');
    if (isShared)
      writeFiles(first.root, { '.kanban/config.yaml': config.replace(/^kanban:\n/m, '$&  sync: { push: true }\n') });
    commitAll(first.root, 'Add the board');
    git(first.root, 'push', '--quiet');
  }
  if (isShared) hub.open('Theirs');
  const second = clientIn(makeClone(remote, 'ben'), hub.url);
  // Both have read GitHub before either writes.
  const { promise, resolve } = withResolvers();
  const request = isShared ? /GET \/issues$/ : /POST \/issues$/;
  hub.once(request, (carryOut) => promise.then(carryOut));
  hub.once(request, (carryOut) => resolve() ?? carryOut());
  const reports = await Promise.all([first.sync('--yes'), second.sync('--yes')]);
  expect(reports.filter(({ success }) => success)).toHaveLength(isShared ? 2 : 1);

  for (const clone of [first, second]) {
    await clone.sync();
    expect(await clone.list()).toHaveLength(isShared ? 2 : 1);
    await clone.expectSettled(() => hub.writes);
  }
  // Without a shared board nothing can keep the second from being made, so it is closed at once.
  const ours = hub.issues.filter(({ title }) => title === 'Ours');
  expect(ours.map(({ state, comments }) => [state, comments.length])).toEqual([
    ['open', 1],
    ...(isShared ? [] : [['closed', 0]]),
  ]);
});

function withResolvers() {
  let resolve = (): undefined => {};
  const promise = new Promise<void>((done) => {
    resolve = () => void done();
  });
  return { promise, resolve };
}

test('neither the config nor a link or a redirect takes the token elsewhere', async () => {
  const [hub, other] = [await FakeGitHub.start(), await FakeGitHub.start()];
  const { root, sync, github } = await boardAt(hub.url);
  hub.open('One');
  hub.once(/GET \/issues$/, () => [301, {}, { location: `${other.url}/repositories/1/issues` }]);
  hub.once(/GET \/issues$/, () => [200, [], { link: `<${other.url}/repositories/1/issues?state=all>; rel="next"` }]);
  expect(await sync()).toMatchObject({ pulled: [{ issue: 1 }] });
  const config = readText(root, '.kanban/config.yaml');
  writeFiles(root, { '.kanban/config.yaml': config.replace(/^( *)repository:.*\n/m, `$&$1api_url: ${other.url}\n`) });
  expect(await github('sync')).toMatchObject({ code: 1, stderr: expect.stringContaining('api_url') });
  expect([other.log, [...hub.tokens]]).toEqual([[], ['Bearer test-token']]);
});

test('bad input is refused with the way out', async () => {
  const { hub, root, github, sync } = await linkedBoard();
  const refusal = async (...args: string[]) => (await github(...args)).stderr;
  expect(await refusal('link', 'acme/..')).toContain('OWNER/REPO');
  expect(await refusal('sync', '--pull', '--push')).toContain('exclude each other');
  expect(await refusal('sync', '--where', 'colour=red')).toContain('colour');
  expect((await run(root, ['github', 'sync'], { env: envFor('not an address') })).stderr).toContain('GITHUB_API_URL');
  for (const [status, advice] of [
    [401, 'GH_TOKEN'],
    [404, 'Check the name'],
    [200, 'GITHUB_API_URL'],
  ] as const) {
    hub.once(/GET/, () => [status, { message: 'No' }]);
    expect(await refusal('sync')).toContain(advice);
  }
  hub.open('One');
  await sync();
  expect(await refusal('link', 'acme/other')).toContain('synced with acme/app');
  writeFiles(root, { '.kanban/storage/github/issues/1.json': '[]' });
  expect(await refusal('sync')).toContain('issues/1.json');
});

test("Enterprise Server's token is never chosen for github.com", async () => {
  const env = { GH_ENTERPRISE_TOKEN: 'inside', GH_TOKEN: 'first', GITHUB_TOKEN: 'second' };
  expect(await findToken(env, new URL('https://api.github.com'))).toBe('first');
  expect(await findToken(env, new URL('https://git.example/api/v3'))).toBe('inside');
});
