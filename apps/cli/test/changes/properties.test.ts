import { KanbanService } from '@yurtle-kanban/core';
import { configFile, itemFile, makeFolder } from '@yurtle-kanban/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const RUNS = { numRuns: Number(process.env.FUZZ_RUNS ?? 8) };
const id = fc.constantFrom('TASK-001', 'TASK-002', 'TASK-003');
const text = fc.constantFrom('one', 'two\n\nlines', '### x (2020-01-01 10:00)', '- [ ] box');
const number = fc.integer({ min: 1, max: 2 });
const entry = fc.oneof(
  fc.record({
    do: fc.constant('create'),
    type: fc.constant('task'),
    title: fc.constantFrom('A', 'B'),
    status: fc.constantFrom('backlog', 'ready'),
  }),
  fc.record({ do: fc.constant('move'), id, status: fc.constantFrom('ready', 'in_progress', 'blocked', 'done') }),
  fc.record({ do: fc.constant('update'), id, tags: fc.subarray(['a', 'b']), description: text }),
  fc.record({ do: fc.constant('update'), id, add_dependencies: fc.tuple(id) }),
  fc.record({ do: fc.constant('comment'), id, text }),
  fc.record({ do: fc.constant('comment.edit'), id, number, text }),
  fc.record({ do: fc.constant('comment.delete'), id, number }),
  fc.record({ do: fc.constantFrom('archive', 'restore', 'reopen'), id }),
);
const entries = fc.array(entry, { minLength: 8, maxLength: 16 });

function open() {
  const root = makeFolder({ ...configFile(), ...itemFile('TASK-001'), ...itemFile('TASK-002', {}, 'Body') });
  return KanbanService.open(root, { agent: 'ann', clock: () => new Date(2026, 0, 5), onWarning() {} });
}

/** Runs them one by one, and gives those that changed something. */
async function runEach(service, plan) {
  const done = [];
  for (const { do: name, ...input } of plan) {
    const outcome = await service.run(name, input).catch((error) => {
      if (error.name !== 'KanbanError') throw error;
    });
    if (outcome?.answer?.undo) done.push({ do: name, ...input });
  }
  return done;
}

async function filesOf(service) {
  const board = await service.load();
  return Object.fromEntries(board.source.files.map(({ path }) => [path, board.readText({ path })]));
}

test('a plan leaves the same files as its entries one by one', () =>
  fc.assert(
    fc.asyncProperty(entries, async (plan) => {
      const [singly, together] = [await open(), await open()];
      await together.run('apply', { plan: await runEach(singly, plan) });
      expect(await filesOf(together)).toEqual(await filesOf(singly));
    }),
    RUNS,
  ));

test('undoing every write gives the first board back, but for its history', () =>
  fc.assert(
    fc.asyncProperty(entries, async (plan) => {
      const service = await open();
      const prose = async () =>
        Object.entries(await filesOf(service)).map(([path, file]) => [
          path,
          file
            .replace(/```yurtle.*?```/gs, '')
            .replace(/\s+/g, ' ')
            .trim(),
        ]);
      const first = await prose();
      for (const _ of await runEach(service, plan)) await service.run('undo', {});
      expect(await prose()).toEqual(first);
    }),
    RUNS,
  ));
