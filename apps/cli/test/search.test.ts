import { readdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import {
  configFile,
  itemFile,
  makeFolder,
  makeRepository,
  modelFiles,
  serveHub,
  writeFiles,
} from '@yurtle-kanban/testing';
import { describe, expect, onTestFinished, test } from 'vitest';
import { run, yk, ykJson } from './run.ts';

const makeBoard = (more = {}) =>
  makeRepository({
    ...configFile(),
    ...itemFile('BUG-001', { type: 'bug', title: 'Timer stops when the screen locks' }, 'The countdown freezes.'),
    ...itemFile('BUG-002', { type: 'bug', title: 'Tablet timer freezes', status: 'done' }),
    ...itemFile(
      'FEAT-001',
      { type: 'feature', title: 'Export recipes', tags: '[print]' },
      'Crème brûlée, see BUG-001.',
    ),
    ...itemFile('FEAT-002', { type: 'feature', title: 'Car mode' }),
    ...more,
  });
const ids = async (root, ...args) => (await ykJson(root, ...args)).map(({ id }) => id);

describe('search', () => {
  test('gives scores and the ranker as JSON, and an empty list for no match', async () => {
    const root = makeBoard();
    expect(await ykJson(root, 'search', 'creme')).toEqual([
      { id: 'FEAT-001', title: 'Export recipes', score: 1, ranker: 'bm25' },
    ]);
    expect(await ykJson(root, 'search', 'zeppelin')).toEqual([]);
  });

  test('shows the matching passage, with control characters escaped', async () => {
    const root = makeBoard(itemFile('TASK-001', {}, `${'filler '.repeat(50)}the \u001b[2J needle is here`));
    expect(await yk(root, 'search', 'needle')).toMatch(/TASK-001.*\n {4}….*\\x1b\[2J needle is here\nRanker: bm25/);
  });

  test('takes filters and --top, and notes a cut on stderr', async () => {
    const root = makeBoard();
    expect(await ids(root, 'search', 'timer', '--status', 'done')).toEqual(['BUG-002']);
    const { stdout, stderr } = await run(root, ['search', 'timer', '--top', '1', '--json']);
    expect(JSON.parse(stdout)).toHaveLength(1);
    expect(stderr).toContain('Showing 1 of 2');
    expect((await run(root, ['search', 'timer', '--top', '0'])).code).toBe(2);
    expect((await run(root, ['search', ' '])).code).toBe(1);
  });

  test('puts the item that an ID names before those that mention it', async () => {
    expect(await ids(makeBoard(), 'search', 'bug-1')).toEqual(['BUG-001', 'FEAT-001']);
  });

  test('follows comments, removals and renames, and answers the same without its cache', async () => {
    const root = makeBoard({ 'kanban-work/old-name.md': '---\nid: TASK-009\n---\n' });
    expect(await ids(root, 'search', 'timer')).toHaveLength(2);
    await yk(root, 'comment', 'FEAT-002', 'Needs a timer too');
    rmSync(join(root, 'kanban-work/BUG-002.md'));
    renameSync(join(root, 'kanban-work/old-name.md'), join(root, 'kanban-work/egg-timer.md'));
    const cached = await ykJson(root, 'search', 'timer');
    expect(cached.map(({ id }) => id)).toEqual(['TASK-009', 'BUG-001', 'FEAT-002']);
    rmSync(join(root, '.git/yurtle-kanban'), { recursive: true });
    expect(await ykJson(root, 'search', 'timer')).toEqual(cached);
  });
});

test('similar leaves out the item itself, and refuses an unknown one', async () => {
  const root = makeBoard();
  expect(await ids(root, 'similar', 'bug-2')).toEqual(['BUG-001']);
  expect(await run(root, ['similar', 'BUG-404'])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('not found'),
  });
});

describe('duplicates', () => {
  const again = ['create', 'bug', 'Timer stopped when the screen is locked'];

  test('create warns on a terminal only, and still creates', async () => {
    const { stdout, stderr } = await run(makeBoard(), again, { columns: 100 });
    expect(stdout).toContain('Created BUG-003');
    expect(stderr.match(/duplicate of \S+/g)).toEqual(['duplicate of BUG-001:']);
    expect((await run(makeBoard(), again)).stderr).toBe('');
  });

  test('--if-new answers with the existing item, unless it is below the threshold', async () => {
    const root = makeBoard();
    expect(await ykJson(root, ...again, '--if-new')).toMatchObject({
      success: true,
      created: false,
      item: { id: 'BUG-001' },
    });
    expect(await ykJson(root, ...again, '--if-new', '--threshold', '100')).toMatchObject({
      created: true,
      item: { id: 'BUG-003' },
    });
    expect((await run(root, [...again, '--threshold', '101'])).code).toBe(2);
  });

  test('two at once with --if-new make one item, even of a title without words', async () => {
    const root = makeBoard();
    const answers = await Promise.all([1, 2].map(() => ykJson(root, 'create', 'task', '???', '--if-new')));
    expect(answers.map(({ created }) => created).sort()).toEqual([false, true]);
  });
});

describe('model', () => {
  const files = modelFiles([['car', 'vehicle'], ['timer']]);
  const user = () => ({ XDG_STATE_HOME: makeFolder() });
  const json = async (root, env, ...args) => JSON.parse((await run(root, [...args, '--json'], { env })).stdout);

  test('pull makes search match by meaning, with progress on the first run only, until it is turned off', async () => {
    const hub = await serveHub(files);
    onTestFinished(hub.close);
    const [root, env] = [makeBoard(), { ...user(), HF_ENDPOINT: hub.endpoint }];
    const ranker = 'bm25+all-MiniLM-L6-v2';
    expect(await json(root, env, 'model', 'pull')).toMatchObject({ success: true, ranker, model: { dimensions: 2 } });
    const onTerminal = () => run(root, ['search', 'vehicle'], { env, columns: 100 });
    expect((await onTerminal()).stderr).toContain('Embedding items');
    expect((await onTerminal()).stderr).toBe('');
    expect(await json(root, env, 'search', 'vehicle')).toEqual([
      { id: 'FEAT-002', title: 'Car mode', score: 0.5, ranker },
    ]);
    expect(await json(root, env, 'similar', 'BUG-002')).toMatchObject([{ id: 'BUG-001', ranker }]);
    expect(await json(root, env, 'model', 'off')).toMatchObject({ ranker: 'bm25', model: null });
    expect(await json(root, env, 'search', 'vehicle')).toEqual([]);
  });

  test('a failed pull is a refusal that leaves nothing behind', async () => {
    const hub = await serveHub({});
    onTestFinished(hub.close);
    const env = { ...user(), HF_ENDPOINT: hub.endpoint };
    expect(await json(makeBoard(), env, 'model', 'pull')).toMatchObject({ success: false, code: 'unavailable' });
    expect(readdirSync(env.XDG_STATE_HOME)).toEqual([]);
  });

  test('a model that stops working leaves search to the words, with a warning', async () => {
    const [root, env, folder] = [makeBoard(), user(), makeFolder(files)];
    expect(await json(root, env, 'model', 'use', folder)).toMatchObject({ model: { folder }, problem: null });
    writeFiles(folder, { 'onnx/model.onnx': 'broken' });
    const { stdout, stderr } = await run(root, ['search', 'car', '--json'], { env });
    expect(JSON.parse(stdout)).toMatchObject([{ id: 'FEAT-002', ranker: 'bm25' }]);
    expect(stderr).toContain('Ranking by words alone');
    expect(await json(root, env, 'model', 'status')).toMatchObject({
      ranker: 'bm25',
      problem: expect.stringContaining('does not run'),
    });
  });
});
