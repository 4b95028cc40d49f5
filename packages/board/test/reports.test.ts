import { expect, test } from 'vitest';
import { generatedLine, markdownTable, markdownText, sameButForTimestamp } from '../src/reports/index.ts';

test('a bar or a line break stays inside its table cell', () => {
  expect(markdownTable(['Title'], [[markdownText('a | b\nc')]])).toBe('| Title |\n| --- |\n| a \\| b c |');
});

test('ordinary text is left readable', () => {
  expect(markdownText('R&D: in_progress (v2.1) > 85%')).toBe('R&D: in_progress (v2.1) > 85%');
});

test('reports differ by their content, not by their time or line ends', () => {
  const report = (day, text) => `# Board\n\n${generatedLine(new Date(2026, 1, day, 9, 5))}\n\n${text}\n`;
  expect(report(1, '')).toContain('*Generated: 2026-02-01 09:05*');
  expect(sameButForTimestamp(report(1, 'a').replaceAll('\n', '\r\n'), report(2, 'a'))).toBe(true);
  expect(sameButForTimestamp(report(1, 'a'), report(1, 'b'))).toBe(false);
  const quoted = (day) => report(1, generatedLine(new Date(2026, 1, day)));
  expect(sameButForTimestamp(quoted(3), quoted(4))).toBe(false);
});
