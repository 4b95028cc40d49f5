import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { KanbanService } from '@yurtle-kanban/core';
import { configFile, git, makeFolder, makeRepository, readText, writeFiles } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { Typing } from '../../src/terminal/hidden-input.ts';
import { run } from '../run.ts';
import { filesHolding, person } from './people.ts';

const VALUE = 'plum "jam" ünd $HOME';
const hasAge = spawnSync('age', ['--version']).status === 0 || process.env.REQUIRE_SYSTEM_TOOLS === '1';

async function board(files = {}) {
  const root = makeRepository({ ...configFile(), ...files });
  return { root, ann: await person(root, 'ann') };
}

test('a value comes back as it went in, and is nowhere in the clear', async () => {
  const { root, ann } = await board();
  const { stdout } = await ann.set('TOKEN', `${VALUE}\n`, '-d', 'For staging', '--ttl', '7200s', '--json');
  await ann.set('PEM', 'one\ntwo\n');
  expect([await ann.get('TOKEN'), await ann.get('PEM')]).toEqual([VALUE, 'one\ntwo\n']);
  expect((await ann.list())[1]).toEqual({
    name: 'TOKEN',
    readers: [{ name: 'tester', key: ann.key }],
    description: 'For staging',
    expires: expect.stringMatching(/^2\d{3}-.*Z$/),
    expired: false,
    readable: true,
  });
  expect(stdout + git(root, 'log', '-p') + filesHolding(root, 'plum')).not.toMatch(/plum|\.git\//);

  const clock = () => new Date(Date.now() + 3 * 86_400_000);
  const later = await KanbanService.open(root, { env: ann.env, clock });
  await expect(later.run('secret.get', { name: 'TOKEN' })).rejects.toThrow('The secret TOKEN expired');

  await ann.set('TOKEN', 'second');
  await ann.must(['undo']);
  expect(await ann.get('TOKEN')).toBe(VALUE);
  expect((await ann.must(['secret', 'remove', 'TOKEN'])).stderr).toContain('history still holds');
  expect(await ann.get('TOKEN')).toContain('There is no secret TOKEN');
});

test.skipIf(!hasAge)("the age program decrypts what is stored, with keygen's file", async () => {
  const root = makeRepository(configFile());
  const env = { XDG_CONFIG_HOME: makeFolder() };
  const keygen = async () => JSON.parse((await run(root, ['secret', 'keygen', '--json'], { env })).stdout);
  const made = await keygen();
  expect(await keygen()).toEqual({ ...made, private_key: null, created: false });
  if (process.platform !== 'win32') expect(statSync(made.source).mode & 0o077).toBe(0);
  await run(root, ['secret', 'set', 'TOKEN'], { env, stdin: VALUE });
  const { stdout } = spawnSync('age', ['-d', '-i', made.source, join(root, '.kanban/secrets/TOKEN.age')]);
  expect(stdout.toString().split('\n').slice(1)).toEqual([VALUE]);
});

test('bad input is refused without repeating what may be a value', async () => {
  const { root, ann } = await board();
  await ann.set('TOKEN', 'x');
  const cases = [
    [['set', 'A', 'plum'], 'x', 'Give only the name'],
    [['set', 'A=plum'], 'x', 'Give only the name'],
    [['set', 'A', '--value=plum'], 'x', 'Give only the name'],
    [['set', '../plum'], 'x', "cannot be a secret's name"],
    [['set', 'token'], 'plum', 'differ only in capitals'],
    [['set', 'A'], '\n', 'is empty'],
    [['set', 'A'], 'plum'.repeat(20_000), 'larger than 64 KiB'],
    [['set', 'A', '--ttl', 'soon'], 'plum', 'not a duration'],
    [['grant', 'TOKEN', 'bob'], '', 'does not know the key of bob'],
    [['grant', 'TOKEN', `bob=${ann.key.slice(0, -2)}bb`], '', 'not a public age key'],
    [['grant', 'TOKEN', 'AGE-SECRET-KEY-1plum'], '', 'That is a private key'],
    [['revoke', 'TOKEN', 'tester'], '', 'Nobody could read'],
    [['import', '-'], 'A=1\nB: plum\nC="plum', 'Lines 2, 3 were not understood'],
  ];
  for (const [args, stdin, complaint] of cases) {
    const { code, stderr } = await ann.attempt(['secret', ...args], stdin);
    expect([code > 0, stderr, stderr.includes('plum')]).toEqual([true, expect.stringContaining(complaint), false]);
  }
  expect(await ann.list()).toHaveLength(1);

  const refusalWith = async (env, ...args) => (await run(root, ['secret', ...args], { env })).stderr;
  expect(await refusalWith({}, 'get', 'TOKEN')).toContain('You have no key');
  expect(await refusalWith({ YURTLE_AGE_KEY: 'AGE-SECRET-KEY-1PLUM' }, 'get', 'TOKEN')).not.toContain('PLUM');
  expect(await refusalWith({ XDG_CONFIG_HOME: root }, 'keygen')).toContain('would be in this repository');
});

test('run passes what import read, without the key, and gives back the exit code', async () => {
  const { root, ann } = await board();
  writeFiles(root, {
    '.env': Buffer.from('\uFEFFexport A="1\\n2"\r\nB=é # note\r\nNODE_OPTIONS=--no-warnings\r\n', 'utf16le'),
  });
  await ann.must(['secret', 'import', '.env']);
  const script = `const { A, B, NODE_OPTIONS: C, YURTLE_AGE_KEY: D } = process.env;
    fs.writeFileSync('seen', JSON.stringify({ A, B, C: C === '--no-warnings', D })); process.exit(7)`;
  const seen = async (...flags) => {
    const { code, stderr } = await ann.attempt(['secret', 'run', ...flags, '--', process.execPath, '-e', script]);
    return { code, stderr, ...JSON.parse(readText(root, 'seen')) };
  };
  expect(await seen()).toEqual({ code: 7, A: '1\n2', B: 'é', C: false, stderr: expect.stringContaining('left out') });
  expect(await seen('--secret', 'B,NODE_OPTIONS')).toEqual({ code: 7, B: 'é', C: true, stderr: '' });
});

test('the prompt takes corrections, and a paste of several lines', () => {
  const typed = (...chunks) => {
    const typing = new Typing();
    return [chunks.map((chunk) => typing.add(chunk)).indexOf(true), typing.text];
  };
  expect(typed('x\x15', 'ab😀', '\x7f', '\x1b[D', 'c', '\r')).toEqual([5, 'abc']);
  expect(typed('\x1b[200~one\r', 'two\r\x1b[201~', '\r')).toEqual([2, 'one\ntwo\n']);
  expect(() => typed('a\x03')).toThrow('Cancelled');
});
