import { configFile, itemFile, makeRepository } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { connect, ids } from './client.ts';

const BOARD = {
  ...configFile(),
  ...itemFile('BUG-001', { type: 'bug', title: 'Login fails on Safari', status: 'ready' }),
  ...itemFile('BUG-002', { type: 'bug', title: 'Login is slow', status: 'done' }),
  ...itemFile('TASK-003', { title: 'Paint the shed', status: 'ready', depends_on: '[BUG-001]' }),
};

test('answers plain language, SPARQL and saved queries', async () => {
  const { call, refusal, tools } = await connect(makeRepository(BOARD));
  expect(await call('query', { question: 'open bugs about login' })).toMatchObject({
    items: [{ id: 'BUG-001' }],
    total: 1,
  });

  expect(await call('query', { question: 'flaky bugs' })).toMatchObject({ total: 2, unread: ['flaky'] });
  expect((await call('query', { question: 'ready items per type' })).rows).toEqual([
    { type: 'bug', count: 1 },
    { type: 'task', count: 1 },
  ]);

  const example = /SELECT .*\}/.exec(tools.find(({ name }) => name === 'kanban_query').description)[0];
  expect((await call('query', { sparql: example })).rows).toEqual([{ id: 'TASK-003' }]);
  expect(await call('query', { sparql: 'ASK { ?item kb:status kb:done }', bindings: { item: 'BUG-001' } })).toEqual({
    answer: false,
  });
  const sparql = 'SELECT ?id { ?i kb:id ?id } ORDER BY ?id';
  const { cursor } = await call('query', { sparql, limit: 2 });
  expect(await call('query', { sparql, cursor })).toEqual({
    rows: [{ id: 'TASK-003' }],
    count: 1,
    total: 3,
    cursor: null,
  });

  expect(ids((await call('query', { saved: 'blocks', bindings: { item: 'BUG-001' } })).rows)).toEqual(['TASK-003']);
  expect(await call('query', { question: 'what does BUG-001 block' })).toMatchObject({ saved: 'blocks', total: 1 });
  expect((await refusal('query', { sparql: 'DELETE WHERE { ?s ?p ?o }' })).code).toBe('refused');
  expect((await refusal('query', {})).error).toContain('exactly one');
});

test('a runaway query holds up no other call, and is stopped while the server lives on', async () => {
  const { call, refusal } = await connect(makeRepository(BOARD));
  const patterns = Array.from({ length: 9 }, (_, n) => `?s${n} ?p${n} ?o${n}`).join(' . ');
  const runaway = refusal('query', { sparql: `SELECT (COUNT(*) AS ?n) { ${patterns} }`, timeout: 3 });
  expect(await Promise.race([runaway, call('list_items')])).toMatchObject({ total: 3 });
  expect((await runaway).code).toBe('limit_exceeded');
  expect(await call('query', { sparql: 'ASK { ?i kb:id "BUG-001" }' })).toEqual({ answer: true });
});

test('finds the items that are like an item or a text', async () => {
  const { call } = await connect(makeRepository(BOARD));
  expect(await call('similar', { item_id: 'BUG-001' })).toMatchObject({ ranker: 'bm25', items: [{ id: 'BUG-002' }] });
  expect(ids((await call('similar', { text: 'painting sheds' })).items)).toEqual(['TASK-003']);
});

test('takes a study from idea to verdict', async () => {
  const { call, refusal } = await connect(makeRepository(configFile('hdd')));
  const record = (action, fields) => call('record_research', { action, fields });
  const view = async (view, item_id) => (await call('research', { view, item_id })).rows;

  const { item_id: idea } = await record('idea', { title: 'Does caching help?' });
  const { item_id: review } = await record('literature', { title: 'Caches', idea });
  await record('paper', { number: 7, title: 'On caching', authors: ['Ann'] });
  const { item_id: measure } = await record('measure', { title: 'Hit rate', unit: 'percent', category: 'speed' });
  const claim = {
    statement: 'Most reads hit',
    paper: 7,
    target: '>=85%',
    measures: [measure],
    sourceIdea: idea,
    literature: [review],
  };
  await record('hypothesis', claim);
  const { item_id: id } = await record('experiment', {
    title: 'Replay a day',
    hypothesis: 'H7.1',
    measures: [measure],
  });
  expect(await view('critical_path')).toMatchObject([{ experiment_id: id }]);
  expect(await view('verdicts')).toMatchObject([{ verdict: 'no_evidence' }]);

  const { run } = await record('start_run', { id, being: 'v2', params: { seed: 1 } });
  await record('finish_run', { id, run, metrics: { [measure]: 91 } });
  expect(await view('runs', id)).toMatchObject([{ being: 'v2', status: 'complete' }]);
  expect(await view('verdicts', 'H7.1')).toMatchObject([{ verdict: 'supported' }]);
  expect(await view('verdicts', 'PAPER-7')).toHaveLength(1);
  expect(await view('links', id)).toMatchObject([{ hypothesis: 'H7.1', paper: 'PAPER-7' }]);
  expect(await view('problems')).toEqual([]);
  expect(
    (await refusal('record_research', { action: 'idea', fields: { title: 'X', knid: 'feature' } })).hint,
  ).toContain('kind');
});
