import { expect, test, vi } from 'vitest';
import { rows, turtleGraph } from './support.ts';

// Every package is missing, as the optional peer is on most machines.
vi.mock('node:module', async (original) => {
  const { createRequire } = await original();
  const resolve = (name) => createRequire(import.meta.url).resolve(`${name}-absent`);
  return { createRequire: () => ({ resolve }) };
});

test('a federated query says how to install Comunica', async () => {
  await expect(
    rows(turtleGraph(''), 'ASK {}', {}, { outside: [{ name: 'a.jsonld', text: '{}', base: 'urn:a' }] }),
  ).rejects.toMatchObject({
    code: 'unavailable',
    hint: expect.stringContaining('npm install @comunica/query-sparql'),
  });
});
