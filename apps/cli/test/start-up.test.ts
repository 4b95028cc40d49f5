import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { configFile, itemFile, makeFolder, makeRepository, readText } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';

const HEAVY = { yaml: 'YAMLParseError', n3: 'N3Lexer', zod: '$ZodType', crypto: 'node:crypto\n' };

const spy = makeFolder({
  'register.mjs': "import { register } from 'node:module'; register('./hooks.mjs', import.meta.url);",
  'hooks.mjs': `import { appendFileSync } from 'node:fs';
    export async function load(url, context, next) {
      const loaded = await next(url, context);
      appendFileSync(new URL('loaded', import.meta.url), url + '\\n' + (loaded.source ?? ''));
      return loaded;
    }`,
});

function heavyModules(cwd: string, ...args: string[]) {
  rmSync(join(spy, 'loaded'), { force: true });
  execFileSync(
    process.execPath,
    ['--import', join(spy, 'register.mjs'), join(import.meta.dirname, '../../../dist/cli.js'), ...args],
    { cwd },
  );
  return Object.entries(HEAVY).flatMap(([name, mark]) => (readText(spy, 'loaded').includes(mark) ? name : []));
}

test('a warm read loads no parser and no schema library', async () => {
  const root = makeRepository({ ...configFile(), ...itemFile('TASK-001', { status: 'ready' }) });
  // Until the files' times can be trusted, even on a disk that keeps whole seconds.
  await sleep(2200);
  expect(heavyModules(root, 'create', 'task', 'X', '--commit')).toEqual(Object.keys(HEAVY));
  await sleep(2200);
  heavyModules(root, 'list');
  for (const args of [['show', 'TASK-001'], ['list'], ['board'], ['next', '--agent', 'ana']]) {
    expect([args, heavyModules(root, ...args)]).toEqual([args, []]);
  }
});
