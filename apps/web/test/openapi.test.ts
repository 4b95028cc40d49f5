import { renameSync } from 'node:fs';
import { Validator } from '@seriousme/openapi-schema-validator';
import { configFile, itemFile, makeClone, makeRemote } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { serveBoard, serveFolder } from './serve.ts';

test('/openapi.json is valid, and has every entry and its route', async () => {
  const { get } = await serveBoard(itemFile('TASK-1'));
  const document = await get('/openapi.json');
  expect(await new Validator().validate(structuredClone(document))).toEqual({ valid: true });

  for (const { name, input, effect } of await get('/api/catalogue')) {
    const { requestBody, parameters } = document.paths[`/api/run/${name}`].post;
    expect(requestBody.content['application/json'].schema.properties).toEqual(input.properties);
    expect(JSON.stringify(parameters).includes('IdempotencyKey')).toBe(effect !== 'read');
  }
  expect(document.paths['/api/run/hooks.trust']).toBeUndefined();
  expect(Object.keys(document.paths['/api/items']).sort()).toEqual(['get', 'post']);

  // JSON Schema cannot say these two rules of OpenAPI.
  const operations = Object.entries(document.paths).flatMap(([path, methods]) =>
    Object.values(methods).map((operation) => ({ path, ...operation })),
  );
  expect(new Set(operations.map(({ operationId }) => operationId)).size).toBe(operations.length);
  for (const { path, parameters = [] } of operations) {
    const declared = parameters.filter((each) => each.in === 'path').map(({ name }) => `{${name}}`);
    expect(declared.sort()).toEqual((path.match(/\{\w+\}/g) ?? []).sort());
  }
});

test('/ready follows the remote, and tells only the operator why', async () => {
  const remote = makeRemote({ ...configFile(), ...itemFile('TASK-1') });
  const warnings: string[] = [];
  const { call } = await serveFolder(makeClone(remote), { onWarning: (message) => warnings.push(message) });
  expect(await call('GET', '/ready')).toEqual({ status: 200, json: { status: 'ready' } });

  renameSync(remote, `${remote}-away`);
  await expect
    .poll(() => call('GET', '/ready'), { timeout: 20_000 })
    .toEqual({ status: 503, json: { status: 'not_ready' } });
  expect((await call('GET', '/health')).status).toBe(200);
  renameSync(`${remote}-away`, remote);
  await expect.poll(async () => (await call('GET', '/ready')).status, { timeout: 20_000 }).toBe(200);
  expect(warnings).toEqual([expect.stringContaining('Not ready')]);
});
