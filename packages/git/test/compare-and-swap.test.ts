import { once } from 'node:events';
import { existsSync, renameSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { commitAll, git, makeClone, makeFolder, makeRemote, readText, writeFiles } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { compareAndSwap, fastForward, fetchBranch, findOrigin, findRepository } from '../src/index.ts';
import { tryGit } from '../src/run.ts';
import { installHook } from './hooks.ts';

const originOf = (clone) => findOrigin(findRepository(clone));

/** Adds one to the number in the file `count`. */
async function increment(clone, { beforePush = (_isRetry) => {}, deadlineMs = undefined } = {}) {
  const origin = await originOf(clone);
  const decide = (tip, isRetry) => {
    const count = tip ? Number(git(clone, 'show', `${tip}:count`)) + 1 : 1;
    beforePush(isRetry);
    return { files: new Map([['count', Buffer.from(String(count))]]), message: `Count to ${count}`, count };
  };
  return compareAndSwap(origin, await fetchBranch(origin), decide, { deadlineMs });
}

function pushOtherWork(clone) {
  git(clone, 'commit', '--allow-empty', '--message', 'Other work');
  git(clone, 'push');
}

/** Makes the first push of a clone end without an answer, after origin has taken it or before. */
function breakFirstPush(clone, when) {
  const folder = makeFolder();
  const broken = {
    after: 'git receive-pack --advertise-refs "$1"; git receive-pack --stateless-rpc "$1" >/dev/null',
    before: 'true',
  }[when];
  const script = `[ -e ${folder}/used ] && exec git receive-pack "$1"\ntouch ${folder}/used\n${broken}\nexit 1`;
  writeFileSync(join(folder, 'receive'), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  git(clone, 'config', 'remote.origin.receivepack', join(folder, 'receive'));
}

test.each([
  [{}, 'tester tester@example.com, tester tester@example.com'],
  [{ 'author.name': 'Ann', 'committer.email': 'ci@example.com' }, 'Ann tester@example.com, tester ci@example.com'],
  [
    { 'alias.odd': 'x\nGIT_AUTHOR_IDENT=a <a@example.com> 1 +0000' },
    'tester tester@example.com, tester tester@example.com',
  ],
])(
  'with the settings %j, a commit has the author and the committer that git would give it',
  async (settings, people) => {
    const remote = makeRemote({ count: '0' });
    const clone = makeClone(remote);
    for (const [key, value] of Object.entries(settings)) git(clone, 'config', key, value);
    const origin = await originOf(clone);
    // A Markdown file is committed through fast-import, which has to be told who commits.
    await compareAndSwap(origin, await fetchBranch(origin), () => ({
      files: new Map([['a.md', Buffer.from('a')]]),
      message: 'Add',
    }));
    expect(git(remote, 'log', '-1', '--format=%an %ae, %cn %ce')).toBe(people);
  },
);

test('clones of one user that make the same change at once each count once', async () => {
  const remote = makeRemote({ count: '0' });
  const results = await Promise.all([1, 2, 3, 4].map(() => makeClone(remote)).map((clone) => increment(clone)));
  expect(results.map(({ draft }) => draft.count).sort()).toEqual([1, 2, 3, 4]);
  expect(git(remote, 'show', 'main:count')).toBe('4');
});

test('a lost race is recognised in another language, and decided again', async () => {
  const remote = makeRemote({ count: '0' });
  const rival = makeClone(remote);
  process.env.LANGUAGE = 'de';
  await increment(makeClone(remote), { beforePush: (isRetry) => isRetry || pushOtherWork(rival) });
  delete process.env.LANGUAGE;
  expect(git(remote, 'log', '--format=%s')).toBe('Count to 1\nOther work\nAdd the board');
});

test('a branch that moves while origin receives the push is a lost race', async () => {
  const remote = makeRemote({ count: '0' });
  const other = git(
    remote,
    '-c',
    'user.name=r',
    '-c',
    'user.email=r@example.com',
    'commit-tree',
    '-p',
    'main',
    '-m',
    'Other',
    'main^{tree}',
  );
  installHook(remote, 'update', `rm "$0"; git update-ref refs/heads/main ${other}`);
  await increment(makeClone(remote));
  expect(git(remote, 'log', '--format=%s')).toBe('Count to 1\nOther\nAdd the board');
});

test('gives up as busy at the deadline', async () => {
  const remote = makeRemote({ count: '0' });
  const rival = makeClone(remote);
  const write = increment(makeClone(remote), { beforePush: () => pushOtherWork(rival), deadlineMs: 1 });
  await expect(write).rejects.toMatchObject({ code: 'busy' });
  expect(git(remote, 'show', 'main:count')).toBe('0');
});

test.each(['after', 'before'])(
  'a connection that breaks %s origin takes the push writes exactly once',
  async (when) => {
    const remote = makeRemote({ count: '0' });
    const clone = makeClone(remote);
    breakFirstPush(clone, when);
    let tries = 0;
    const { commit } = await increment(clone, { beforePush: () => tries++ });
    expect(tries).toBe(when === 'after' ? 1 : 2);
    expect([git(remote, 'rev-parse', 'main'), git(remote, 'show', 'main:count')]).toEqual([commit, '1']);
  },
);

test('a declining server hook is not retried, even if it talks like a lost race', async () => {
  const remote = makeRemote({ count: '0' });
  installHook(remote, 'pre-receive', 'echo ran >> runs; echo "cannot lock ref: fetch first"; exit 1');
  await expect(increment(makeClone(remote))).rejects.toMatchObject({ code: 'declined' });
  expect(readText(remote, 'runs')).toBe('ran\n');
});

test.each(['pre-commit', 'pre-push'])('a refusing %s hook stops the push and is quoted', async (hook) => {
  const remote = makeRemote({ count: '0' });
  const clone = makeClone(remote);
  installHook(join(clone, '.git'), hook, 'echo "not today" >&2; exit 1');
  const refusal = { code: 'hook_refused', message: expect.stringContaining('not today') };
  await expect(increment(clone)).rejects.toMatchObject(refusal);
  expect(git(remote, 'show', 'main:count')).toBe('0');
});

test('the pre-commit hook sees the new content, and what it stages is not published', async () => {
  const remote = makeRemote({ count: '0' });
  const clone = makeClone(remote);
  git(clone, 'config', 'core.hooksPath', 'tools/hooks');
  installHook(join(clone, 'tools'), 'pre-commit', 'git show :count > seen; git add seen');
  await increment(clone);
  expect(readText(clone, 'seen')).toBe('1');
  expect(git(remote, 'ls-tree', '--name-only', 'main')).toBe('count');
});

test('a remote that is gone is unreachable', async () => {
  const remote = makeRemote({ count: '0' });
  const clone = makeClone(remote);
  renameSync(remote, `${remote}-moved`);
  await expect(increment(clone)).rejects.toMatchObject({ code: 'unreachable' });
});

test('asks origin for its default branch when none is recorded, or the recorded one was renamed', async () => {
  const remote = makeRemote({ count: '0' }, 'trunk');
  const clone = makeClone(remote);
  git(clone, 'remote', 'set-head', 'origin', '--delete');
  expect((await fetchBranch(await originOf(clone))).branch).toBe('trunk');
  git(remote, 'branch', '--move', 'trunk', 'stable');
  expect((await fetchBranch(await originOf(clone))).branch).toBe('stable');
  expect(git(clone, 'symbolic-ref', 'refs/remotes/origin/HEAD')).toBe('refs/remotes/origin/stable');
});

test('guesses the default branch of a remote whose HEAD dangles, and does not record the guess', async () => {
  const remote = makeRemote({ count: '0' });
  git(remote, 'symbolic-ref', 'HEAD', 'refs/heads/nothing');
  const clone = makeClone(remote);
  expect((await fetchBranch(await originOf(clone))).branch).toBe('main');
  expect(existsSync(join(clone, '.git/refs/remotes/origin/HEAD'))).toBe(false);
});

test("a fast-forward that git fails at is not blamed on the user's work", async () => {
  const clone = makeClone(makeRemote({ count: '0' }));
  const { commit } = await increment(clone);
  writeFiles(clone, { '.git/index': 'damaged' });
  expect(await fastForward(findRepository(clone), 'main', commit)).toBe('failed');
});

test('fast-forwards past staged work, but not over an edit, a local commit or another branch', async () => {
  const clone = makeClone(makeRemote({ count: '0' }));
  const forward = async () => fastForward(findRepository(clone), 'main', (await increment(clone)).commit);
  git(clone, 'config', 'merge.autoStash', 'true');
  writeFiles(clone, { 'code.js': 'staged' });
  git(clone, 'add', 'code.js');
  expect([await forward(), git(clone, 'status', '--porcelain')]).toEqual(['current', 'A  code.js']);
  writeFiles(clone, { count: 'mine' });
  expect([await forward(), readText(clone, 'count')]).toEqual(['blocked', 'mine']);
  commitAll(clone, 'Local work');
  expect(await forward()).toBe('diverged');
  git(clone, 'switch', '--detach');
  expect(await forward()).toBe('other_branch');
});

test('keeps the mode of a file, and the line ends that it has in the commit', async () => {
  const clone = makeClone(makeRemote({ count: '0\r\n' }));
  git(clone, 'update-index', '--chmod=+x', 'count');
  pushOtherWork(clone);
  git(clone, 'config', 'core.autocrlf', 'true');
  const origin = await originOf(clone);
  const files = new Map([['count', Buffer.from('1\r\n2')]]);
  const { commit } = await compareAndSwap(origin, await fetchBranch(origin), () => ({ files, message: 'Edit' }));
  expect(git(clone, 'ls-tree', commit)).toMatch(/^100755 /);
  expect(git(clone, 'show', `${commit}:count`)).toBe('1\r\n2');
});

test('keeps the mode of an item too, and stores any name as it is', async () => {
  const clone = makeClone(makeRemote({ 'a.md': '0' }));
  git(clone, 'update-index', '--chmod=+x', 'a.md');
  pushOtherWork(clone);
  const origin = await originOf(clone);
  for (const path of ['a.md', '"odd" \\ é\n.md']) {
    const files = new Map([[path, Buffer.from('1')]]);
    const { commit } = await compareAndSwap(origin, await fetchBranch(origin), () => ({ files, message: 'Edit' }));
    expect(git(clone, 'ls-tree', commit, 'a.md')).toMatch(/^100755 /);
    expect(git(clone, 'show', `${commit}:${path}`)).toBe('1');
  }
  expect(git(clone, 'for-each-ref', 'refs/yurtle-kanban')).toBe('');
});

test.each(['count/below', 'count/below.md', '../outside', '.git/config'])(
  'refuses to write the path %s',
  async (path) => {
    const origin = await originOf(makeClone(makeRemote({ count: '0' })));
    const draft = { files: new Map([[path, Buffer.from('x')]]), message: 'Edit' };
    await expect(compareAndSwap(origin, await fetchBranch(origin), () => draft)).rejects.toMatchObject({
      code: 'failed',
    });
  },
);

test('a single-branch clone of another branch knows of its own push', async () => {
  const remote = makeRemote({ count: '0' });
  git(remote, 'branch', 'feature');
  const clone = makeClone(remote, 'tester', '--single-branch', '--branch=feature');
  expect((await increment(clone)).commit).toBe(git(clone, 'rev-parse', 'origin/main'));
});

test('a server that wants a password is unreachable, and nothing prompts', async () => {
  const server = createServer((_, response) => response.writeHead(401, { 'WWW-Authenticate': 'Basic' }).end());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const clone = makeClone(makeRemote({ count: '0' }));
  git(clone, 'remote', 'set-url', 'origin', `http://127.0.0.1:${server.address().port}/board.git`);
  git(clone, 'config', 'remote.origin.proxy', '');
  const refusal = { code: 'unreachable', message: expect.stringContaining('prompts disabled') };
  await expect(increment(clone).finally(() => server.close())).rejects.toMatchObject(refusal);
});

test('git and its children are stopped when they fall silent', async () => {
  const outcome = await tryGit(makeFolder(), ['-c', 'alias.hang=!sleep 600', 'hang'], { silenceMs: 200 });
  expect(outcome.status).toBeNull();
});
