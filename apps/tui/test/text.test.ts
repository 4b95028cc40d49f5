import fc from 'fast-check';
import { expect, test } from 'vitest';
import { span, widthOf, wrapLine } from '../src/screen/line.ts';
import { markdownLines } from '../src/screen/markdown.ts';
import { filterOf } from '../src/state/filter-text.ts';

const textOf = (lines) =>
  lines.map((line) =>
    line
      .map(({ text }) => text)
      .join('')
      .trimEnd(),
  );

test('Markdown is laid out', () => {
  const source = `# Plan\n\n1. See [the docs](https://example.com) first\n   - [x] nested\n\n> quoted <T>\n\n<!-- hidden -->\n
| a | b |\n|---|---|\n| one | two |\n\n\`\`\`\nif (a) {\n\tb\n\`\`\`\n\n![a plot](plot.png)`;
  expect(textOf(markdownLines(source, 40))).toEqual([
    'Plan',
    '',
    '1. See the docs (https://example.com)',
    '   first',
    '   [x] nested',
    '',
    '│ quoted <T>',
    '',
    'a    b',
    'one  two',
    '',
    '  if (a) {',
    '    b',
    '',
    '[image: a plot]',
  ]);
});

test('wrapped text fits, and loses nothing but spaces', () => {
  const pieces = fc.array(fc.constantFrom('a', 'word', ' ', '  ', '-', '/', '献', 'e\u0301', '👩‍👩‍👧', 'x'.repeat(30)));
  fc.assert(
    fc.property(fc.array(pieces, { maxLength: 4 }), fc.integer({ min: 2, max: 30 }), (parts, width) => {
      const lines = wrapLine(
        parts.map((each) => span(each.join(''))),
        width,
      );
      expect(Math.max(...lines.map(widthOf))).toBeLessThanOrEqual(width);
      expect(textOf(lines).join('').replaceAll(' ', '')).toBe(parts.flat().join('').replaceAll(' ', ''));
    }),
  );
});

test('a filter is words and conditions', () => {
  expect(filterOf('dark @sam #ui due<today milestone="Q 3" view=late mode')).toEqual({
    text: 'dark mode',
    where: ['assignee~sam', 'tags~ui', 'due<today', 'milestone="Q 3"'],
    view: 'late',
  });
});
