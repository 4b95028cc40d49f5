import { expect, test } from 'vitest';
import { readBody, replaceComment } from '../src/index.ts';

test.each(['\n', '\r\n', '\n\n'])('an offset after %j is read, and outlives an edit', (gap) => {
  const text = `## Comments\n\n### kim (2026-02-03 09:05)${gap}<!-- UTC-03:30 -->\n\nOne\n`;
  const comment = { author: 'kim', createdAt: '2026-02-03T09:05:00-03:30' };
  expect(readBody(text).comments).toEqual([{ ...comment, content: 'One' }]);
  expect(readBody(replaceComment(text, 0, 'Two')).comments).toEqual([{ ...comment, content: 'Two' }]);
});
