import { copyFileSync, cpSync } from 'node:fs';
import { join } from 'node:path';
import {
  commitAll,
  configFile,
  git,
  makeClone,
  makeRemote,
  makeRepository,
  readText,
  writeFiles,
} from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { makeTeam } from '../own-branch/setup.ts';
import { filesHolding, person } from './people.ts';

const LABEL = '.kanban/secrets/TOKEN.json';
const NOT_ACCEPTED = { code: 1, stderr: expect.stringContaining('this clone has not accepted') };

/** Ann has set TOKEN for herself and Bob. Eve can change the files, and has no right to the value. */
async function board() {
  const root = makeRepository(configFile());
  const [ann, bob, eve] = [await person(root, 'ann'), await person(root, 'bob'), await person(root, 'eve')];
  await ann.set('TOKEN', 'first', '--reader', bob.reader);
  const editReaders = (change) => {
    const label = JSON.parse(readText(root, LABEL));
    writeFiles(root, { [LABEL]: JSON.stringify({ ...label, readers: change(label.readers) }) });
  };
  return { root, ann, bob, eve, editReaders };
}

test('a reader who added themselves gets nothing from set, import, grant or revoke', async () => {
  const { ann, bob, eve, editReaders } = await board();
  const addEve = () => editReaders((readers) => [...readers, { name: 'eve', key: eve.key }]);
  await ann.set('OTHER', 'known to Eve', '--reader', eve.reader);
  addEve();
  expect(await ann.trySet('TOKEN')).toMatchObject(NOT_ACCEPTED);
  expect(await ann.attempt(['secret', 'import', '-'], 'TOKEN=new')).toMatchObject(NOT_ACCEPTED);
  for (const verb of ['grant', 'revoke']) {
    expect((await ann.must(['secret', verb, 'TOKEN', 'bob'])).stderr).toContain('did not name the true readers');
    expect(await eve.get('TOKEN')).toContain('You are not a reader');
    addEve();
  }
  await ann.set('TOKEN', 'second', '--reader', 'bob');
  expect([await bob.get('TOKEN'), await eve.get('TOKEN')]).toEqual(['second', expect.stringContaining('not a reader')]);
});

test("a swapped key is refused, also under the writer's own name", async () => {
  for (const name of ['bob', 'tester']) {
    const { ann, eve, editReaders } = await board();
    editReaders((readers) => readers.map((reader) => (reader.name === name ? { name, key: eve.key } : reader)));
    expect(await ann.trySet('TOKEN')).toMatchObject(NOT_ACCEPTED);
    await ann.trySet('TOKEN', '--reader', name);
    expect(await eve.get('TOKEN')).toMatch(/damaged|not a reader/);
  }
});

test('no file decides whose key a name stands for', async () => {
  const { root, ann, bob, eve } = await board();
  await ann.set('OTHER', 'known to Eve', '--reader', eve.reader);
  const hers = makeRepository(configFile());
  await eve.at(hers).set('OTHER', 'made up', '--reader', `ann=${ann.key},bob=${eve.key}`);
  cpSync(join(hers, '.kanban/secrets'), join(root, '.kanban/secrets'), { recursive: true });
  await ann.must(['secret', 'grant', 'OTHER', 'eve']);
  await ann.set('THIRD', 'for Bob', '--reader', 'bob');
  expect([await bob.get('THIRD'), await eve.get('THIRD')]).toEqual([
    'for Bob',
    expect.stringContaining('not a reader'),
  ]);
});

test("one secret's ciphertext is not read, or encrypted again, under another name", async () => {
  const { root, ann, eve } = await board();
  await ann.set('OTHER', 'known to Eve');
  copyFileSync(join(root, '.kanban/secrets/TOKEN.age'), join(root, '.kanban/secrets/OTHER.age'));
  expect(await ann.get('OTHER')).toContain("not this secret's file");
  expect((await ann.attempt(['secret', 'grant', 'OTHER', eve.reader])).code).toBe(1);
});

test('on its own branch: a replaced secret, a fresh clone, and no outbox', async () => {
  const team = await makeTeam();
  const [ann, eve] = [await person(team.ann, 'ann'), await person(team.bob, 'eve')];
  await ann.set('TOKEN', 'first');
  await eve.must(['sync']);
  await eve.set('TOKEN', 'made up', '--reader', ann.reader);
  expect(await ann.trySet('TOKEN')).toMatchObject(NOT_ACCEPTED);
  const fresh = ann.at(makeClone(team.remote, 'ann'));
  expect(await fresh.trySet('TOKEN')).toMatchObject(NOT_ACCEPTED);
  expect((await fresh.set('TOKEN', 'second', '--reader', 'ann')).stderr).toContain('is not for: bob=');
  await eve.must(['sync']);
  expect(await eve.get('TOKEN')).toContain('You are not a reader');

  expect((await team.offline(() => ann.trySet('TOKEN'))).stderr).toContain('cannot wait in the outbox');
  expect((await ann.trySet('TOKEN', '--no-push')).code).toBe(2);
  const plan = '[{ do: secret.set, name: TOKEN, value: the new value }]';
  expect((await ann.attempt(['apply', '-', '--no-push'], plan)).stderr).toContain('cannot be part of a plan');
  expect(filesHolding(team.ann, 'the new value')).toEqual([]);
});

test('a revoked reader who restores the old files gets nothing from a clone that had accepted them', async () => {
  const remote = makeRemote(configFile('software', '  sync: { push: true }\n'));
  const [ann, bob] = [await person(makeClone(remote, 'ann'), 'ann'), await person(makeClone(remote, 'bob'), 'bob')];
  const eve = await person(makeRepository(), 'eve');
  await ann.set('TOKEN', 'first', '--reader', `${bob.reader},${eve.reader}`);
  await bob.set('TOKEN', 'second', '--reader', ann.reader, '--reader', eve.reader);
  await ann.set('TOKEN', 'third');
  await bob.set('TOKEN', 'fourth');
  expect((await ann.must(['secret', 'revoke', 'TOKEN', 'eve'])).stderr).toContain('so it must be changed');

  const eves = makeClone(remote, 'eve');
  expect(await eve.at(eves).get('TOKEN')).toContain('You are not a reader');
  git(eves, 'revert', '--no-edit', 'HEAD');
  git(eves, 'push', '--quiet');
  for (const writer of [ann, bob]) expect(await writer.trySet('TOKEN')).toMatchObject(NOT_ACCEPTED);
});

test('secrets and their accepted readers move to the own branch and back', async () => {
  const { root, ann, bob } = await board();
  for (const [way, value] of [
    ['--team', 'second'],
    ['--with-code', 'third'],
  ]) {
    const before = await bob.get('TOKEN');
    await ann.must(['migrate', way]);
    commitAll(root, 'Move the board');
    expect(git(root, 'ls-files', '.kanban/secrets') === '').toBe(way === '--team');
    expect(await bob.get('TOKEN')).toBe(before);
    await ann.set('TOKEN', value);
    expect(await bob.get('TOKEN')).toBe(value);
  }
});
