import { once } from 'node:events';
import { createServer, request as send } from 'node:http';
import { text } from 'node:stream/consumers';
import { configFile, itemFile, makeFolder } from '@yurtle-kanban/testing';
import { afterAll, beforeEach, expect, test } from 'vitest';
import { fetchWith } from '../../../packages/core/src/network/fetch.ts';
import { proxyFor } from '../../../packages/core/src/network/proxy.ts';
import { run } from './run.ts';

async function listen(handle) {
  const server = createServer(handle).listen(0, '127.0.0.1');
  await once(server, 'listening');
  afterAll(() => void server.close().closeAllConnections());
  return Object.assign(server, { host: `127.0.0.1:${server.address().port}` });
}

let [proxied, arrived] = [[], []];
beforeEach(() => {
  [proxied, arrived] = [[], []];
});

const mirror = await listen((_, response) => response.end('mirrored'));
const site = await listen(async (request, response) => {
  arrived.push(await text(request));
  if (request.url === '/moved') return response.writeHead(302, { location: `http://${mirror.host}/` }).end();
  if (request.url === '/hook') return response.end();
  if (request.url !== '/people.ttl') return response.writeHead(404).end();
  response.writeHead(200, { 'content-type': 'text/turtle' }).end('<#ana> <urn:team> "print" .');
});
const proxy = await listen((request, response) => {
  proxied.push(`${request.method} ${request.url}`);
  const { method, headers } = request;
  request.pipe(
    send(request.url, { method, headers }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
    ),
  );
});
proxy.on('connect', ({ url, headers }, socket) => {
  proxied.push(`CONNECT ${url} ${atob(headers['proxy-authorization'].slice('Basic '.length))}`);
  socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
});

const env = { no_proxy: '', NO_PROXY: '', http_proxy: `http://${proxy.host}` };
const makeBoard = (files = {}) => makeFolder({ ...configFile(), ...itemFile('TASK-001'), ...files });

test('the model is asked for through a tunnel, with the password of the proxy', async () => {
  const secure = { ...env, https_proxy: `http://ann:p%40ss@${proxy.host}`, HF_ENDPOINT: `https://${site.host}` };
  const { code, stderr } = await run(makeBoard(), ['model', 'pull'], { env: secure });
  expect(proxied).toEqual([`CONNECT ${site.host} ann:p@ss`]);
  expect({ code, stderr }).toEqual({ code: 1, stderr: expect.stringContaining('403') });
});

test('a webhook goes through the proxy, unless NO_PROXY names its host', async () => {
  const hooks = `hooks:\n  on_status_change:\n    - actions:\n        - type: webhook\n          url: http://${site.host}/hook\n`;
  const root = makeBoard({ '.kanban/hooks/kanban-hooks.yurtle.md': `---\n${hooks}---\n` });
  const trusted = { ...env, YURTLE_TRUST_HOOKS: '1' };
  await run(root, ['move', 'TASK-001', 'ready'], { env: trusted });
  await run(root, ['move', 'TASK-001', 'backlog'], { env: { ...trusted, NO_PROXY: '127.0.0.1' } });
  expect(proxied).toEqual([`POST http://${site.host}/hook`]);
  expect(arrived).toEqual([expect.stringContaining('TASK-001'), expect.stringContaining('TASK-001')]);
});

test('a query reads an outside source through the proxy', async () => {
  const source = `http://${site.host}/people.ttl`;
  const args = ['query', '--sparql', 'SELECT ?who { ?who <urn:team> "print" }', '--source', source, '--json'];
  const { stdout, stderr } = await run(makeBoard(), args, { env });
  expect(stdout, stderr).toContain(`${source}#ana`);
  expect(proxied).toContain(`GET ${source}`);
  expect(proxied).toHaveLength(arrived.length);
});

test('a redirect gets its own route', async () => {
  const response = await fetchWith({ ...env, NO_PROXY: site.host })(`http://${site.host}/moved`);
  expect(await response.text()).toBe('mirrored');
  expect(proxied).toEqual([`GET http://${mirror.host}/`]);
});

test.each([
  ['https://hub.example.test', 'other.test, Example.test', false],
  ['https://example.test', '.example.test', false],
  ['https://hub.example.test', '*.example.test:443', false],
  ['https://example.test', 'a.test,*', false],
  ['https://10.1.2.3', '10.0.0.0/8', false],
  ['https://[::1]:8443', '::1', false],
  ['https://[::1]:8443', '[::1]:8443', false],
  ['https://badexample.test', 'example.test', true],
  ['https://example.test', 'example.test:8443', true],
  ['https://11.1.2.3', '10.0.0.0/8,2.3,11.0.0.0/99', true],
  ['http://example.test', '', false],
])('%s with NO_PROXY=%s is proxied: %s', (url, NO_PROXY, isProxied) => {
  const chosen = proxyFor(new URL(url), { HTTPS_PROXY: 'proxy.test:3128', NO_PROXY });
  expect(chosen?.href).toBe(isProxied ? 'http://proxy.test:3128/' : undefined);
});

test('a proxy that cannot be used is named without its password, and nothing goes around it', async () => {
  await expect(fetchWith({ ALL_PROXY: `socks5://ann:secret@${proxy.host}` })(`http://${site.host}/`)).rejects.toThrow(
    /^ALL_PROXY must be an http or https address$/,
  );
  expect(arrived).toEqual([]);
});
