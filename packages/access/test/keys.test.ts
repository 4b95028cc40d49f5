import { appendFileSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { makeFolder } from '@yurtle-kanban/testing';
import { describe, expect, test } from 'vitest';
import { AuditLog } from '../src/audit.ts';
import { accessFolder } from '../src/folder.ts';
import { Keys, SESSION_SECONDS } from '../src/keys.ts';
import { RateLimit } from '../src/rate.ts';

const HOUR = 3_600_000;
const SAM = { name: 'sam', scope: 'write', board: null, prefix: null };

function setUp() {
  const root = makeFolder();
  const home = { root, stateFolder: join(root, 'state'), repository: undefined };
  const time = { now: Date.UTC(2026, 2, 1) };
  const clock = () => new Date(time.now);
  const file = (name) => join(accessFolder(home), name);
  return { home, time, file, keys: new Keys(home, clock), log: new AuditLog(home, clock) };
}

describe('keys', () => {
  test('one that expires gives up its name, and its token does not become the new key', async () => {
    const { keys, time } = setUp();
    const old = await keys.create(SAM, HOUR);
    const fingerprint = keys.fingerprintOf('sam');
    time.now += HOUR - 1;
    await expect(keys.create({ ...SAM, name: 'Sam' })).rejects.toThrow('named sam already');
    time.now += 1;
    expect(keys.list()).toMatchObject([{ status: 'expired' }]);
    expect(keys.fingerprintOf('sam')).toBeUndefined();

    const next = await keys.create({ ...SAM, scope: 'admin' });
    expect(keys.withToken(old.token)).toBeUndefined();
    expect(keys.withToken(next.token).scope).toBe('admin');
    expect([undefined, fingerprint]).not.toContain(keys.fingerprintOf('sam'));
  });

  test('a sign-in ends with time, with a revocation by another process, or after twenty newer ones', async () => {
    const { keys, home, time } = setUp();
    const key = keys.withToken((await keys.create(SAM)).token);
    const sessions = [];
    while (sessions.length < 21) sessions.push(await keys.openSession(key));
    expect(sessions.filter((session) => !keys.withSession(session))).toEqual([sessions[0]]);

    time.now += SESSION_SECONDS * 1000;
    expect(keys.withSession(sessions[20])).toBeUndefined();
    const fresh = await keys.openSession(key);
    expect(keys.withSession(fresh).name).toBe('sam');
    await new Keys(home).revoke('SAM');
    expect(keys.withSession(fresh)).toBeUndefined();
  });

  test.each(['[{"name": "sam"', '{}', '[{}]'])(
    'the damaged file %s admits nobody, and is not replaced',
    async (text) => {
      const { keys, file } = setUp();
      const { token } = await keys.create(SAM);
      expect(keys.withToken(token)).toBeDefined();
      writeFileSync(file('keys.json'), text);
      expect(() => keys.withToken(token)).toThrow('damaged');
      await expect(keys.create({ ...SAM, name: 'ann' })).rejects.toThrow('damaged');
      expect(readFileSync(file('keys.json'), 'utf8')).toBe(text);
    },
  );

  test('projects in one repository share none', async () => {
    const { home } = setUp();
    const within = (folder) =>
      new Keys({ ...home, root: join(home.root, folder), repository: { topLevel: home.root } });
    const { token } = await within('a/b').create(SAM);
    expect(['a/b', 'a', 'ab', ''].filter((folder) => within(folder).withToken(token))).toEqual(['a/b']);
  });

  test.skipIf(process.platform === 'win32')('only the owner can read them, and the log', async () => {
    const { keys, log, file } = setUp();
    await keys.create(SAM);
    log.add({ kind: 'write', action: 'move', key: 'sam' });
    expect(['', 'keys.json', 'audit.jsonl'].map((name) => statSync(file(name)).mode & 0o077)).toEqual([0, 0, 0]);
  });
});

describe('the audit log', () => {
  test('gives the newest entries that match, with the true total', async () => {
    const { log, time } = setUp();
    expect(await log.read({ limit: 2 })).toEqual({ entries: [], total: 0, damaged: 0 });
    for (const item of 'abcdefg') {
      time.now += HOUR;
      log.add({ kind: 'write', action: item < 'c' ? 'comment.edit' : 'move', key: item === 'd' ? 'ann' : 'sam', item });
    }
    const items = async (filter) => (await log.read({ limit: 9, ...filter })).entries.map(({ item }) => item).join('');
    expect(await log.read({ limit: 2 })).toMatchObject({ entries: [{ item: 'f' }, { item: 'g' }], total: 7 });
    expect(await items({ key: 'Ann' })).toBe('d');
    expect(await items({ action: 'comment' })).toBe('ab');
    expect(await items({ action: 'comment edit' })).toBe('ab');
    expect(await items({ since: time.now - HOUR })).toBe('fg');
  });

  test('loses no entry to a line that a crash cut', async () => {
    const { log, file } = setUp();
    log.add({ kind: 'write', action: 'create', key: 'sam' });
    appendFileSync(file('audit.jsonl'), '{"at":"2026-');
    log.add({ kind: 'write', action: 'move', key: 'sam' });
    expect(await log.read({ limit: 9 })).toMatchObject({
      entries: [{ action: 'create' }, { action: 'move' }],
      damaged: 1,
    });
  });
});

test('a rate limit gives turns back with time, saves up no more than a minute, and keeps names apart', () => {
  let now = 0;
  const limit = new RateLimit(2, () => now);
  const waits = (count) => Array.from({ length: count }, () => limit.take('sam'));
  expect(waits(4)).toEqual([0, 0, 30, 30]);
  expect(limit.take('ann')).toBe(0);
  now += 30_000;
  expect(waits(2)).toEqual([0, 30]);
  now += HOUR;
  expect(waits(3)).toEqual([0, 0, 30]);
});

test('the key after the 10,000th is refused, and a rate limit forgets only the longest idle name', async () => {
  const { keys, file } = setUp();
  await keys.create(SAM);
  const [stored] = JSON.parse(readFileSync(file('keys.json'), 'utf8'));
  const names = Array.from({ length: 9_999 }, (_, index) => `agent ${index}`);
  writeFileSync(file('keys.json'), JSON.stringify(names.map((name) => ({ ...stored, name }))));
  await keys.create(SAM);
  await expect(keys.create({ ...SAM, name: 'ann' })).rejects.toThrow('The limit is 10000 keys');
  expect(keys.fingerprintOf('ann')).toBeUndefined();

  const limit = new RateLimit(1, () => 0);
  for (const name of ['sam', 'idle', 'sam', ...names]) limit.take(name);
  expect([limit.take('sam'), limit.take('idle')]).toEqual([60, 0]);
});
