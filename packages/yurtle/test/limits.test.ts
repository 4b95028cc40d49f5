import { expect, test } from 'vitest';
import { parseYaml } from '../src/index.ts';

test("YAML past a caller's own limit is refused for that, and not for a slip in the line", () => {
  const text = `title: a: [x, ${'y, '.repeat(100)}z] b\n`;
  expect(() => parseYaml(text, 'plan', { mostValues: 2 })).toThrow('at most 2 values');
});
