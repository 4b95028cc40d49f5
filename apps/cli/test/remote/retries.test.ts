import { once } from 'node:events';
import { createServer, request } from 'node:http';
import type { AddressInfo } from 'node:net';
import { configFile, itemFile, makeClone, makeRemote, makeRepository } from '@yurtle-kanban/testing';
import { expect, onTestFinished, test } from 'vitest';
import { run, yk, ykJson } from '../run.ts';
import { served } from './served.ts';

/** Passes requests on, and cuts the line instead of giving the first answer to each write. */
async function lossyProxy(target: string) {
  const lost = new Set();
  const proxy = createServer((asked, answer) => {
    const { method, headers, url = '' } = asked;
    const key = headers['idempotency-key'];
    const passed = request(new URL(url, target), { method, headers }, (response) => {
      if (key === undefined || lost.has(key))
        return response.pipe(answer.writeHead(response.statusCode, response.headers));
      lost.add(key);
      response.resume().on('end', () => answer.destroy());
    });
    asked.pipe(passed);
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void proxy.close().closeAllConnections());
  return { url: `http://127.0.0.1:${(proxy.address() as AddressInfo).port}`, lost };
}

const LAYOUTS = {
  local: async () => makeRepository(configFile()),
  shared: async () =>
    makeClone(makeRemote({ ...configFile('software', '  sync:\n    push: true\n'), ...itemFile('BUG-1') })),
  async 'own branch'() {
    const clone = makeClone(makeRemote({ 'README.md': 'Code' }));
    await yk(clone, 'init', '--team', '--no-skills');
    return clone;
  },
};

test.each(Object.keys(LAYOUTS))('a write whose answer was lost is done once: %s', async (layout) => {
  const folder = await LAYOUTS[layout]();
  const { token } = await ykJson(folder, 'keys', 'create', 'robin', '--scope', 'write');
  const server = await served(folder, { auth: true });
  const { url, lost } = await lossyProxy(server.url);
  const remote = (...args: string[]) => run(server.empty, args, { env: { YURTLE_SERVER: url, YURTLE_TOKEN: token } });

  expect(await remote('create', 'task', 'Once')).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('TASK-001'),
  });
  expect(await remote('comment', 'TASK-001', 'Hello')).toMatchObject({ code: 0 });
  expect(lost.size).toBe(2);

  const headers = {
    Authorization: `Bearer ${token}`,
    'Content-Type': 'application/json',
    Accept: 'application/json, text/event-stream',
    'Idempotency-Key': 'the-same-call',
  };
  const params = { name: 'kanban_add_comment', arguments: { item_id: 'TASK-001', comment: 'By MCP' } };
  const body = JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'tools/call', params });
  for (const _ of [1, 2]) {
    const { result } = await (await fetch(server.address('/mcp'), { method: 'POST', headers, body })).json();
    expect(result.structuredContent.success).toBe(true);
  }

  const tasks = await ykJson(folder, 'list', '--type', 'task', '--text', 'Once');
  expect(tasks.map(({ comments }) => comments.map(({ content }) => content))).toEqual([['Hello', 'By MCP']]);
});
