import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { git, makeClone, makeFolder, makeRemote, writeFiles } from '@yurtle-kanban/testing';
import { expect, test, vi } from 'vitest';
import { compareAndSwap, fetchBranch, findOrigin, findRepository, withoutHooks } from '../src/index.ts';
import { findWrite } from '../src/read.ts';
import { unreachable } from '../src/remote-faults.ts';
import { installHook } from './hooks.ts';

const DRAFT = { files: new Map([['count', Buffer.from('1')]]), message: 'Count' };
const originOf = (clone) => findOrigin(findRepository(clone));
const swap = async (origin, options = {}, draft = DRAFT) =>
  compareAndSwap(origin, await fetchBranch(origin), () => draft, { pause: async () => {}, ...options });
const RIVAL =
  'git update-ref refs/heads/main $(git -c user.name=r -c user.email=r@example.com commit-tree -p main -m Rival main^{tree})';

/** A remote that rejects so many pushes in a host's own words, each after running `meanwhile`. */
function rejectingRemote(reason, times, meanwhile = '') {
  const remote = makeRemote({ count: '0' });
  writeFiles(remote, { reason });
  const script = `
    packet() { size=$((0x$(dd bs=1 count=4 2>/dev/null))); [ $size -gt 0 ] && dd bs=1 count=$((size - 4)) 2>/dev/null; }
    send() { printf '%04x%s0000' $((\${#1} + 4)) "$1"; }
    while packet >/dev/null; do :; done; send version=1
    set -- $(packet); packet; echo >> pushes
    if [ $(wc -l < pushes) -gt ${times} ]; then git update-ref $3 $2; send "ok $3"; exit; fi
    ${meanwhile}
    send "ng $3 $(cat reason)"`;
  installHook(remote, 'proc-receive', script);
  git(remote, 'config', 'receive.procReceiveRefs', 'refs/heads/main');
  return remote;
}

test.each([
  ["TF401028: The reference 'refs/heads/main' has already been updated by another client", 1, RIVAL],
  ['pre-receive hook declined', 1, RIVAL],
  ['words that no host has used yet', 7, RIVAL],
  ['failure', 2, 'echo "fatal error in commit_refs" >&2'],
  ['Internal Server Error', 2, ''],
  ['pre-receive hook declined', 1, 'echo "GitLab: Internal API unreachable" >&2'],
  ['Internal Server Error', 1, 'git update-ref $3 $2'],
])('a push rejected with "%s" %i times lands once (%s)', async (reason, times, meanwhile) => {
  const remote = rejectingRemote(reason, times, meanwhile);
  await swap(await originOf(makeClone(remote)));
  expect(git(remote, 'log', '--format=%s').match(/Count/g)).toHaveLength(1);
});

test.each([
  ['Internal Server Error', 'unreachable'],
  ['protected branch hook declined', 'declined'],
  ['words that no host has used yet', 'declined'],
  ["cannot lock ref 'refs/heads/main'", 'busy'],
])('"%s" for good, while no one lands, ends as %s', async (reason, code) => {
  const origin = await originOf(makeClone(rejectingRemote(reason, 99)));
  await expect(swap(origin)).rejects.toMatchObject({ code, message: expect.stringContaining(reason) });
});

test('a writer says that it waits, and tries for 15 minutes while others land', async () => {
  const origin = await originOf(makeClone(rejectingRemote('but expected', 99, RIVAL)));
  const [notices, now] = [[], Date.now];
  let skipped = 0;
  const clock = vi.spyOn(Date, 'now').mockImplementation(() => now() + skipped);
  const pause = async () => {
    skipped += 4 * 60_000;
  };
  const write = swap(origin, { pause, onWait: (notice) => notices.push(notice) }).finally(() => clock.mockRestore());
  await expect(write).rejects.toMatchObject({
    code: 'busy',
    message: expect.stringContaining('4 times in 15 minutes'),
  });
  expect(notices.at(-1)).toContain('others are writing to main on origin');
});

/** The first so many calls of a service on the remote die with these words. */
function breakService(clone, service, times, words) {
  const folder = makeFolder();
  const script = `echo >> ${folder}/calls; [ $(wc -l < ${folder}/calls) -gt ${times} ] && exec git ${service}-pack "$1"`;
  writeFileSync(join(folder, 'serve'), `#!/bin/sh\n${script}\necho "${words}" >&2; exit 1\n`, { mode: 0o755 });
  git(clone, 'config', `remote.origin.${service}pack`, join(folder, 'serve'));
}

test('a fetch and a push outlast faults that pass', async () => {
  const clone = makeClone(makeRemote({ count: '0' }));
  breakService(clone, 'upload', 1, 'kex_exchange_identification: read: Connection reset by peer');
  breakService(clone, 'receive', 2, 'The requested URL returned error: 503');
  installHook(join(clone, '.git'), 'pre-push', 'true');
  expect((await swap(await originOf(clone))).commit).not.toBeNull();
});

test("a server that dies during the push is not taken for the pre-push hook, nor the hook's words for the server's", async () => {
  const remote = makeRemote({ count: '0' });
  const clone = makeClone(remote);
  installHook(remote, 'pre-receive', 'kill -9 $PPID');
  installHook(join(clone, '.git'), 'pre-push', 'git rev-parse nothing; true');
  await expect(swap(await originOf(clone))).rejects.toMatchObject({ code: 'unreachable' });
  installHook(join(clone, '.git'), 'pre-push', 'echo "test failed: Internal Server Error"; exit 1');
  const refusal = { code: 'hook_refused', message: expect.stringContaining('test failed') };
  await expect(swap(await originOf(clone))).rejects.toMatchObject(refusal);
});

test.each([
  ["Warning: Permanently added 'host' to the list of known hosts.", 'git@host: Permission denied (publickey).'],
  ['Welcome. All use of this system is logged.', 'ERROR: Repository not found.'],
  ['@@@@@@\n@ WARNING: REMOTE HOST IDENTIFICATION HAS CHANGED! @', 'Host key verification failed.'],
  ['warning: redirecting to https://host/', "Authentication failed for 'https://host/'"],
])('after "%s", the error leads with the cause', (noise, cause) => {
  const stderr = `${noise}\r\n${cause}\nfatal: Could not read from remote repository.\n\nPlease make sure you have the correct access rights\nand the repository exists.\n`;
  expect(unreachable('team', { status: 128, stderr }).message.split('\n')[0]).toBe(`Cannot reach team: ${cause}`);
});

test('a write can skip every hook, and be found again by its ID', async () => {
  const clone = makeClone(makeRemote({ count: '0' }));
  for (const name of ['pre-commit', 'commit-msg', 'pre-push', 'reference-transaction', 'post-index-change']) {
    installHook(join(clone, '.git'), name, `touch ${clone}/ran; exit 1`);
  }
  const origin = withoutHooks(await originOf(clone));
  const { commit } = await swap(origin, {}, { ...DRAFT, writeId: 'w-12' });
  const found = ['w-12', 'w-1'].map((id) => findWrite(origin.repository, commit, id));
  expect([found, existsSync(join(clone, 'ran'))]).toEqual([[commit, undefined], false]);
});
