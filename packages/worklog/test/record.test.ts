import { Readable } from 'node:stream';
import { expect, test } from 'vitest';
import { record } from '../src/record.ts';

test('an event that is too large gives a warning, and one that is no JSON does not fail', async () => {
  const send = (chunks) => record(Readable.from(chunks), '.', {});
  expect(await send(Array(17).fill(Buffer.alloc(2 ** 20)))).toContain('16 MiB');
  expect(await send([Buffer.from('{')])).toBeUndefined();
});
