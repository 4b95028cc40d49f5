import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readDotenv } from '../src/dotenv.ts';

const valuesOf = (text: string) => Object.fromEntries(readDotenv(text).values);

test.each([
  ['A=1\n\n# note\n  export B = two words  # note', { A: '1', B: 'two words' }],
  ['\uFEFFA=1\r\nB=2\rC==3=', { A: '1', B: '2', C: '=3=' }],
  ['A="say \\"hi\\"\\n\\\\ \\d" # note\nB=\'\\n # "\'', { A: 'say "hi"\n\\ \\d', B: '\\n # "' }],
  ['A="one\r\nB=two"\nC=`3`', { A: 'one\nB=two', C: '3' }],
])('%j', (text, values) => {
  expect(readDotenv(text)).toEqual({ values: new Map(Object.entries(values)), warnings: [] });
});

test('where tools differ, the choice is told', () => {
  const text = 'A=pass#word\nB=$A\nC= # nothing\nD=1\nD=2';
  expect(valuesOf(text)).toEqual({ A: 'pass#word', B: '$A', D: '2' });
  expect(readDotenv(text).warnings.map((warning) => warning.split(',')[0])).toEqual([
    'Line 1: A has a # without a space before it',
    'Line 2: B has a $',
    'Line 3: C is empty',
    'Line 5: D is given again',
  ]);
});

test.each(['plum', 'B: plum', 'B="plum', 'B="plum" jam', 'B=“plum”', 'B-C=plum', '1B=plum', 'B="plum\nC="jam"'])(
  '%j is reported by its number alone',
  (line) => {
    expect(() => readDotenv(`A="1\n2"\n${line}\n`)).toThrow(/^Line 3 was not understood, so nothing was imported$/);
  },
);

test('any text survives double quotes', () => {
  const letters = fc.constantFrom(...'a #$"\'`\\=\n\r\té😀n');
  fc.assert(
    fc.property(fc.string({ unit: letters, minLength: 1 }), (value) => {
      expect(valuesOf(`A=${JSON.stringify(value)}\nB=1`)).toEqual({ A: value, B: '1' });
    }),
  );
});
