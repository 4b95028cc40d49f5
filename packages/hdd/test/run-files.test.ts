import fc from 'fast-check';
import { expect, test } from 'vitest';
import { editRunConfig, readRunConfig, writeRunConfig } from '../src/read/run-config.ts';
import { editRunResult, readRunResult } from '../src/read/run-result.ts';

const text = fc.string({ unit: 'grapheme' });

test('any parameters read back from a config, before and after its status changes', () => {
  fc.assert(
    fc.property(
      text,
      fc.dictionary(
        fc
          .string()
          .map((name) => name.trim())
          .filter(Boolean),
        text,
        { minKeys: 1 },
      ),
      (being, params) => {
        const config = writeRunConfig({ being, status: 'running' }, params);
        expect(readRunConfig(editRunConfig(config, { status: 'failed' }))).toEqual({ being, status: 'failed', params });
      },
    ),
  );
});

test.each([
  '---\nstatus: running\n',
  '# note\n---\nstatus: running\n',
  'status: running\n...\n',
  '{"status": "running"}\n',
])('the config %j is read and edited in place', (config) => {
  expect(readRunConfig(config)).toEqual({ status: 'running' });
  expect(editRunConfig(config, { status: 'failed' })).toBe(config.replace(/"?running"?/, 'failed'));
});

test('an edit of a result sets its keys and keeps all others', () => {
  fc.assert(
    fc.property(fc.dictionary(text, fc.jsonValue()), text, fc.constantFrom(0, 2), (before, key, indent) => {
      const json = JSON.stringify(before, null, indent);
      expect(JSON.parse(editRunResult(json, new Map([[key, 1]])))).toEqual({ ...JSON.parse(json), [key]: 1 });
    }),
  );
});

test('the numbers of a result are its metrics', () => {
  const json =
    '{"outcome": "NaN", "loss": NaN, "low": -Infinity, "ok": true, "top": "87%", "test": {"f1": -1}, "gpu": "a100"}';
  expect(readRunResult(json)).toEqual({
    outcome: 'NaN',
    summary: '',
    metrics: [
      { name: 'top', value: 87, unit: '%' },
      { name: 'test.f1', value: -1, unit: '' },
    ],
  });
  expect(() => readRunResult('[1]')).toThrow('JSON object');
});
