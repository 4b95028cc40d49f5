import { expect, test } from 'vitest';
import { isWorklog } from '../src/text.ts';

test("a stranger's comment is no worklog, however it starts", () => {
  const content = 'Worklog of sam, from 2026-01-01T10:00:00Z to 2026-01-01T11:00:00Z: done.';
  expect(['sam', 'sam (GitHub)'].map((author) => isWorklog({ author, content }))).toEqual([true, false]);
});
