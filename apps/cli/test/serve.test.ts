import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { configFile, itemFile, makeRepository } from '@yurtle-kanban/testing';
import { expect, onTestFinished, test } from 'vitest';
import { run } from './run.ts';

const BUILT = join(import.meta.dirname, '../../../dist/cli.js');

test('the built command prints its URL, serves the page, and stops cleanly while a page is listening', async () => {
  const cwd = makeRepository({ ...configFile(), ...itemFile('TASK-1') });
  const server = spawn(process.execPath, [BUILT, 'serve', '--port', '0', '--read-only'], { cwd });
  onTestFinished(() => void server.kill('SIGKILL'));
  const [printed] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
  expect(String(printed)).toMatch(/^The board is at http:\/\/127\.0\.0\.1:\d+\/\n$/);
  const get = (path) => fetch(new URL(path, /http\S+/.exec(printed)[0]));

  const assets = (await (await get('/')).text()).match(/\/assets\/[\w.]+/g);
  expect(assets).toContain('/assets/app.js');
  for (const path of assets) expect((await get(path)).status).toBe(200);
  expect(await (await get('/api/project')).json()).toMatchObject({ read_only: true });
  expect(await (await get('/sparql?query=ASK{?item kb:id "TASK-1"}')).json()).toMatchObject({ boolean: true });

  const events = await get('/api/events');
  await events.body.getReader().read();
  server.kill('SIGINT');
  expect(await once(server, 'exit')).toEqual([0, null]);
});

test('a port that cannot exist is a usage error', async () => {
  const { code, stderr } = await run(makeRepository(configFile()), ['serve', '--port', '70000']);
  expect([code, stderr]).toEqual([2, expect.stringContaining('from 0 to 65535')]);
});
