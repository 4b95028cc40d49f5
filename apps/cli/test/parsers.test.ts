// What users write by hand is damaged at random. The answer is a result or a refusal, and never a crash.
import { KanbanError, KanbanService } from '@yurtle-kanban/core';
import { configFile, itemFile, makeFolder, writeFiles } from '@yurtle-kanban/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { valueAt, withEntry, withMember, without } from '../../../packages/board/src/agents/json-edits.ts';
import { withBlock, withoutBlock } from '../../../packages/board/src/agents/marked-block.ts';
import { readDotenv } from '../../../packages/secrets/src/dotenv.ts';
import { folderOfEvent, sightingsOf } from '../../../packages/worklog/src/hosts.ts';
import { safeLine } from '../../../packages/worklog/src/record.ts';
import { readSummary, summaryText } from '../../../packages/worklog/src/summary.ts';
import { BOARD, CONFIG } from './fields/board.ts';
import { run } from './run.ts';

const ODD = [
  ...['', ' ', '\n', '\r\n', '\t', '\u00a0', '\u2028', '\ufeff', '\\', '"', "'", ',', ':', '#', '$', '*', '&a ', '*a'],
  ...['[', ']', '{', '}', '[]', '{}', '[[a]]', '{ a: b }', '-', '=', '<', '~', '.', '//', '/*', 'null', 'true', '-1'],
  ...['0', '1e999', 'NaN', '9999', '__proto__', 'constructor', 'toString', 'İ', '😀', 'id', 'status', 'today', 'a0'],
];
const odd = fc.constantFrom(...ODD);
/** The same search, for a property that opens a board at each run. */
const FEWER = { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 5) };

/** A sample in which up to three words or marks are replaced, by odd ones or by others of its own. */
function damaged(...samples: string[]): fc.Arbitrary<string> {
  const partsOf = (sample: string) => sample.match(/[\w.-]+| +|./gs);
  const part = fc.oneof(odd, fc.constantFrom(...samples.flatMap(partsOf)));
  const edits = fc.array(fc.tuple(fc.noBias(fc.nat()), part), { maxLength: 3 });
  return fc.tuple(fc.constantFrom(...samples), edits).map(([sample, changes]) => {
    const parts = partsOf(sample);
    for (const [place, text] of changes) parts[place % parts.length] = text;
    return parts.join('');
  });
}

async function unlessRefused<Result>(work: () => Result): Promise<Awaited<Result> | undefined> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof KanbanError) || error.code === 'internal') throw error;
    expect(error.message).not.toMatch(/\[object Object\]/);
    return undefined;
  }
}

const open = (folder: string) => KanbanService.open(folder, { onWarning() {} });
const answer = (service, name: string, input: object, options?: object) =>
  unlessRefused(async () => (await service.run(name, input, options)).json());

test('a condition is refused, or it and its opposite part the board between them', async () => {
  const service = await open(makeFolder(BOARD));
  const names = 'due estimate severity customer tags assignee billable caused_by spec milestone status id created team';
  const name = fc.oneof(fc.constantFrom(...names.split(' ')), fc.constantFrom(...names.split(' ')), odd);
  const value = damaged(
    'major,minor',
    '"Acme, Inc",""',
    'in 2 weeks',
    '24 dec 2030',
    'end of next month',
    '0.1',
    'BUG-2',
  );
  const listed = async (where: string) =>
    (await answer(service, 'list', { where: [where] }))?.items.map(({ id }) => id);
  await fc.assert(
    fc.asyncProperty(name, fc.constantFrom('=', '~', '<', '>='), value, async (field, sign, text) => {
      const chosen = await listed(`${field}${sign}${text}`);
      if (!chosen || /[<>]/.test(sign) || /\W/.test(field) || /^[=<>]/.test(text)) return;
      const all = [...chosen, ...(await listed(`${field}!${sign}${text}`))];
      expect([all.length, new Set(all).size]).toEqual([6, 6]);
    }),
  );
});

test('a plan is refused or can be tried', async () => {
  const service = await open(makeFolder(BOARD));
  const entries = [
    { do: 'create', as: 'a', key: 'k', type: 'task', title: 'A', due: 'friday', tags: ['ui'], set: { cost: 2 } },
    { do: 'update', id: '$a', parent: 'EPIC-1', estimate: 3 },
    { do: 'move', id: 'BUG-2', status: 'ready' },
    { do: 'comment', id: '$a', text: 'Hello' },
  ];
  const json = JSON.stringify(entries);
  const yaml = entries
    .map((entry) => `- ${JSON.stringify(entry).replaceAll('"', '').replaceAll(':', ': ')}\n`)
    .join('');
  const tried = (plan: string) => answer(service, 'apply', { plan }, { dryRun: true });
  for (const plan of [json, yaml]) expect((await tried(plan)).results).toHaveLength(4);
  await fc.assert(fc.asyncProperty(damaged(json, yaml), async (plan) => void (await tried(plan))));
  const deep = '['.repeat(100_000) + ']'.repeat(100_000);
  for (const plan of [deep, `[{"do":"create","type":"task","title":"A","set":{"a":${deep}}}]`])
    expect(await tried(plan)).toBeUndefined();
});

test('a config with fields, views and columns is refused or can be used', async () => {
  const [[path, config]] = Object.entries(CONFIG);
  const columns = '  columns: [backlog, ready, { id: qa, name: QA, status: review, wip_limit: 2 }, done]\n';
  const [head, rest] = config.split(/(?= {2}fields:)/);
  const folder = makeFolder(BOARD);
  await fc.assert(
    fc.asyncProperty(damaged(rest + columns), async (text) => {
      writeFiles(folder, { [path]: head + text });
      const service = await unlessRefused(() => open(folder));
      if (!service) return;
      await answer(service, 'list', { view: 'late' });
      await answer(service, 'board', {});
      await answer(service, 'create', { type: 'task', title: 'New' }, { dryRun: true });
    }),
    FEWER,
  );
});

test('whatever places the items have, `rank` is refused or puts the item where it was asked to', async () => {
  const ids = [1, 2, 3, 4, 5, 6].map((number) => `TASK-${number}`);
  const place = damaged('medium TASK-5 a0V', 'medium TASK-5 Zz', 'high TASK-2 a1');
  const folder = makeFolder(configFile());
  await fc.assert(
    fc.asyncProperty(
      fc.tuple(...ids.map(() => place)),
      fc.shuffledSubarray(ids, { minLength: 2 }),
      async (places, [id, before]) => {
        for (const [index, each] of ids.entries())
          writeFiles(folder, itemFile(each, { status: 'ready', rank_place: JSON.stringify(places[index]) }));
        const service = await open(folder);
        if (!(await answer(service, 'rank', { id, before }))) return;
        const order = (await answer(service, 'list', { pickable: true })).items.map((item) => item.id);
        expect(order.indexOf(before) - order.indexOf(id)).toBe(1);
      },
    ),
    FEWER,
  );
});

test('a .env file is refused without a word of it, or read', async () => {
  const sample = 'export A="plum\\n jam" # note\nB=\'plum\njam\'\n\nC = plum#1\n';
  fc.assert(
    fc.property(damaged(sample), (text) => {
      try {
        expect([...readDotenv(text).values.values()]).not.toContain('');
      } catch (error) {
        expect(error).toBeInstanceOf(KanbanError);
        expect(error.message).not.toContain('plum');
      }
    }),
  );
});

test("a host's JSON file is refused, or keeps what it had beside what is added", async () => {
  const sample =
    '// mine\n{\n  "other": [1, "a//b", {"c": null}], /* c */\n  "servers": {"x": {}},\n  "hooks": {"start": [],},\n}\n';
  await fc.assert(
    fc.asyncProperty(damaged(sample), async (text) => {
      const added = await unlessRefused(() =>
        withEntry(withMember(text, ['servers', 'ours'], 1), ['hooks', 'start'], 2),
      );
      if (added === undefined) return;
      expect([valueAt(added, ['servers', 'ours']), valueAt(added, ['hooks', 'start', 0])]).toEqual([1, 2]);
      const removed = without(without(added, ['servers', 'ours']), ['hooks', 'start', 0]);
      for (const after of [added, removed]) expect(valueAt(after, ['other'])).toEqual(valueAt(text, ['other']));
    }),
  );
});

test("our block in a host's text file can be written again, and taken out", () => {
  fc.assert(
    fc.property(damaged('# Mine\n\nText\n', 'a\r\nb\r\n\r\n', 'a'), (text) => {
      const added = withBlock(text, 'Ours');
      expect([withBlock(added, 'Ours'), withoutBlock(added)]).toEqual([added, text]);
    }),
  );
});

test('any hook event gives text or nothing', () => {
  const keys = 'hook_event_name tool_name tool tool_input args cwd workspace_roots file_path command edits prompt text';
  const names = fc.constantFrom('Edit', 'Bash', 'apply_patch', 'PostToolUse', 'afterFileEdit', 'Stop', ...ODD);
  const fields = (value) => fc.dictionary(fc.constantFrom(...keys.split(' ')), value);
  const value = fc.oneof(names, names, fc.jsonValue({ maxDepth: 1 }));
  fc.assert(
    fc.property(fields(fc.oneof(value, fields(value))), (event) => {
      for (const { kind, what } of sightingsOf(event)) expect([typeof kind, typeof what]).toEqual(['string', 'string']);
      expect(typeof (folderOfEvent(event) ?? '')).toBe('string');
    }),
  );
});

test("a run's summary reads back as it was written", () => {
  const what = damaged('npm test -- a.ts', 'edited a').map((text) => safeLine(text, {}).trim());
  const deeds = fc.array(fc.record({ kind: fc.constant('ran'), what: what.filter(Boolean) }), { maxLength: 5 });
  const [start, end] = ['2026-01-01T10:00:00Z', '2026-01-01T11:00:00Z'];
  const line = what.filter(Boolean);
  fc.assert(
    fc.property(line, line, deeds, (agent, outcome, list) => {
      const summary = { agent, outcome, start, end, deeds: list };
      expect(readSummary({ author: agent, content: summaryText(summary) })).toEqual(summary);
    }),
  );
});

test('a key that is given twice is not passed over, in a plan or in the config', async () => {
  const root = makeFolder(configFile('software', '  fields: { a: text }\n  fields: { b: text }\n'));
  const { code, stderr } = await run(root, ['apply', '-'], {
    stdin: '- do: create\n  type: task\n  title: One\n  do: create\n  type: task\n  title: Two\n',
  });
  expect([code, stderr]).toEqual([1, expect.stringContaining('Line 4 of the plan gives `do` a second time')]);
  expect((await run(root, ['list'])).stderr).toContain('config.yaml:6: `fields` is set a second time');
});
