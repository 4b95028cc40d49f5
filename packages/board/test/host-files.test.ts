import fc from 'fast-check';
import { expect, test } from 'vitest';
import { valueAt, withEntry, withMember, without } from '../src/agents/json-edits.ts';
import { serverCommand } from '../src/agents/launcher.ts';
import { jsonHooks } from '../src/agents/parts.ts';

const settings = fc.record(
  { other: fc.jsonValue({ maxDepth: 2 }), hooks: fc.record({ start: fc.array(fc.string()) }, { requiredKeys: [] }) },
  { requiredKeys: [] },
);
const file = fc
  .tuple(settings, fc.constantFrom('', '  ', '\t'), fc.constantFrom('\n', '\r\n'), fc.constantFrom('', '// "{,\n'))
  .map(([value, indent, eol, comment]) => (comment + JSON.stringify(value, null, indent)).replaceAll('\n', eol));

test('what is added to a JSON file reads back, and taking it out gives the same bytes', () => {
  fc.assert(
    fc.property(file, (text) => {
      const added = withEntry(withMember(text, ['servers', 'ours'], { a: 1 }), ['hooks', 'start'], { b: 2 });
      expect([valueAt(added, ['servers', 'ours']), valueAt(added, ['hooks', 'start', 0])]).toEqual([
        { a: 1 },
        { b: 2 },
      ]);
      expect(valueAt(added, ['other'])).toEqual(valueAt(text, ['other']));
      expect(without(without(added, ['servers', 'ours']), ['hooks', 'start', 0])).toBe(text);
    }),
  );
});

test.each([
  ['{\n  "a": 1, // one\n  "ours": 2\n}', '{\n  "a": 1 // one\n  \n}'],
  ['{"a": 1, "ours": 2 /* two */, "b": 3,}', '{"a": 1, /* two */ "b": 3,}'],
])('a member that the user has moved, as in %j, goes with one comma and no comment', (text, rest) => {
  expect(without(text, ['ours'])).toBe(rest);
});

test('on Windows no server is started through a .cmd file alone', () => {
  expect(serverCommand({ platform: 'win32', hasOwnCopy: false }).join(' ')).toBe('cmd /c yurtle-kanban-mcp --lean');
  expect(serverCommand({ platform: 'win32', hasOwnCopy: true })[0]).toBe('node');
});

test("a hook runs the project's own bin, and one that names the older file is still ours", () => {
  const hooks = jsonHooks('hooks.json', { primes: 'start', records: [], entry: (command) => ({ command }) });
  const wiring = { host: 'cursor', worklog: false, hasOwnCopy: true, platform: 'linux' } as const;
  const installed = hooks.add('', wiring);
  expect(installed).toContain('yurtle-kanban/dist/cli.cjs');
  for (const text of [installed, installed.replace('cli.cjs', 'cli.js')])
    expect([hooks.add(text, wiring), hooks.remove(text)]).toEqual([text, '']);
});
