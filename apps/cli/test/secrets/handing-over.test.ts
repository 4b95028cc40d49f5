import { configFile, itemFile, makeRepository, readText } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { filesHolding, person } from './people.ts';

test('a hook gets the secrets that it names, and its complaint does not show them', async () => {
  const actions = [
    { type: 'shell', command: 'echo "$DB/$OTHER/$YURTLE_AGE_KEY" > seen; echo "bad $DB" >&2; exit 1', secrets: ['DB'] },
    { type: 'shell', command: 'echo ran > seen', secrets: ['MISSING'] },
  ];
  const hooks = `---\nhooks: ${JSON.stringify({ on_create: [{ actions }] })}\n---\n`;
  const root = makeRepository({ ...configFile(), '.kanban/hooks/kanban-hooks.yurtle.md': hooks });
  const ann = await person(root, 'ann');
  await ann.must(['secret', 'import', '-'], `DB=${'plum'.repeat(200)}\nOTHER=pear`);
  const { stderr } = await ann.must(['create', 'task', 'One']);
  expect(readText(root, 'seen')).toBe(`${'plum'.repeat(200)}//\n`);
  expect(stderr).toMatch(/exited with 1: bad \[redacted\]\n.*There is no secret MISSING/);
  expect((await ann.must(['hooks', 'list'])).stdout).toContain('(with the secrets DB)');
});

test("an agent gets them too, and neither its log nor the item's note shows them", async () => {
  const root = makeRepository({ ...configFile(), ...itemFile('TASK-001', { status: 'ready' }) });
  const ann = await person(root, 'ann');
  await ann.set('DB', 'plum-jam\npear-tart\n');
  const work = (name) =>
    ann.attempt([
      ...['work', '--once', '--attempts', '1', '--secret', name, '--', process.execPath, '-e'],
      'const { DB, YURTLE_AGE_KEY } = process.env; console.log(DB.length, YURTLE_AGE_KEY, DB.split(/\\n/)); process.exit(1)',
    ]);
  expect((await work('MISSING')).stderr).toContain('There is no secret MISSING');
  const { stdout, stderr } = await work('DB');
  expect((await ann.must(['show', 'TASK-001'])).stdout).toContain("19 undefined [ '[redacted]', '[redacted]', '' ]");
  expect([(stdout + stderr).includes('plum'), filesHolding(root, 'pear-tart')]).toEqual([false, []]);
});
