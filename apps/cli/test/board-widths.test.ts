import { configFile, itemFile, makeFolder } from '@yurtle-kanban/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { wrap } from '../src/terminal/width.ts';
import { run } from './run.ts';

async function drawn(columns, titles) {
  const items = Object.entries(titles).map(([status, title], index) => itemFile(`TASK-00${index}`, { status, title }));
  const root = makeFolder(Object.assign(configFile(), ...items));
  return (await run(root, ['board'], { columns, env: { NO_COLOR: '1' } })).stdout;
}

test("empty columns' room goes to those that have cards", async () => {
  const title = 'Expose bidirectional dependencies';
  const board = await drawn(80, { backlog: title });
  expect(board).toContain(title);
  expect(board).toMatch(/Ready .* Review .* Done[\s\S]*Progress/);
  expect(Math.max(...board.split('\n').map((line) => line.length))).toBeLessThanOrEqual(80);
});

test('full columns make room for a long word', async () => {
  const titles = { backlog: 'Add internationalisation', ready: 'A', in_progress: 'B', review: 'C', done: 'D' };
  const board = await drawn(80, titles);
  expect(board).toContain(' internationalisation ');
  expect(board.match(/┌/g)).toHaveLength(1);
});

test('a word that fits a line is shown whole or not at all', () => {
  const cases = fc
    .integer({ min: 4, max: 20 })
    .chain((width) =>
      fc.tuple(fc.constant(width), fc.array(fc.stringMatching(new RegExp(`^[a-z-]{1,${width}}$`)), { minLength: 1 })),
    );
  fc.assert(
    fc.property(cases, ([width, words]) => {
      const text = wrap(words.join(' '), width, 3).join(' ');
      const shown = text.replace('…', '').trim().split(' ');
      expect(shown).toEqual(words.slice(0, shown.length));
      expect(text.endsWith('…')).toBe(shown.length < words.length);
    }),
  );
});
