import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { boardGraph, GraphFollower, listedTriples, PARTS } from '../src/index.ts';
import { kb } from '../src/rdf/term.ts';
import { readDocumentTriples, readItemTriples } from '../src/triples/files.ts';
import { rows, toItem } from './support.ts';

const one = (...choices) => fc.constantFrom(...choices);
const turtle = (statement) => `\`\`\`turtle\n${statement} .\n\`\`\``;
const CHOICES = {
  id: one('A-1', 'A-2', 'a-002', 'H1.1'),
  title: one('One', 'Two'),
  type: one('bug', 'hypothesis'),
  status: one('ready', 'done'),
  more: one('', 'assignee: ana', 'tags: [x, x]', 'tags: [x]', 'depends_on: [a-1, A-02]', 'size: { days: 1 }'),
  plan: one('', 'due: 2001-01-01', 'due: 2002-02-02', 'milestone: a-1', 'cause: a-2', 'cost: 3'),
  body: fc
    .subarray([
      'See [[Two]], [[b]] and [[a-01]].',
      turtle('item:A-1 kb:assignee "bo" ; kb:title "Other" ; a kb:Epic, <urn:Thing>'),
      turtle('item:A-2 kb:due "soon" ; <https://yurtle.dev/kanban/field/cost> 9'),
      turtle('item:A-1 kb:tag "x"'),
      turtle('<#H1.1> <urn:cites> <b.md>, <plan.md>'),
      turtle('<urn:a> <urn:p> <urn:b>'),
      turtle('<> kb:statusChange [ kb:status kb:ready ]'),
      '## Comments\n\n### ana (2026-01-02 10:00)\n\nHello',
    ])
    .map((pieces) => pieces.join('\n\n')),
};
const path = one('a.md', 'b.md', 'c.md', 'archive/d.md', 'plan.md');
const file = fc.record(CHOICES);
const oneKey = fc.oneof(...Object.entries(CHOICES).map(([key, value]) => fc.record({ [key]: value })));
const step = fc.record({
  edits: fc.array(fc.tuple(path, fc.oneof(oneKey, oneKey, oneKey, file, fc.constant(null))), { maxLength: 2 }),
  extra: fc.subarray([
    ['<urn:a>', '<urn:p>', '<urn:b>'],
    ['<urn:a>', '<urn:p>', '<urn:c>'],
  ]),
});

function read(path, { id, title, type, status, more = '', plan = '', body = '' }) {
  const text = `---\nid: ${id}\ntitle: ${title}\ntype: ${type}\nstatus: ${status}\n${more}\n${plan}\n---\n\n${body}\n`;
  if (path === 'plan.md') return { triples: readDocumentTriples(path, text).triples };
  const item = { ...toItem(path, text), hash: text };
  return { item, triples: readItemTriples(item, text) };
}

function contentsOf(files, extra = []) {
  const all = [...files.keys()].sort().map((path) => files.get(path));
  const listed = all.filter(({ item }) => item && !item.path.startsWith('archive/'));
  return {
    items: listed.map(({ item }) => item),
    archived: all.filter(({ item }) => item?.path.startsWith('archive/')).map(({ item }) => item),
    fields: [
      { name: 'cause', kind: 'item' },
      { name: 'cost', kind: 'number' },
    ],
    parts: new Map(PARTS.map((part) => [part, listed.map(({ triples }) => triples[part])])),
    documents: new Map(all.filter(({ item }) => !item).map(({ triples }) => ['plan.md', triples])),
    extra: [listedTriples(extra)],
  };
}

const summary = (graph) => ({
  predicates: graph.predicates().toSorted(),
  triples: Array.from(graph.triples(), (triple) => triple.join(' ')).sort(),
});

test('a graph that follows edits equals a new one, and the earlier graph stays as it was', async () => {
  const ALL = 'SELECT * { ?s ?p ?o }';
  await fc.assert(
    fc.asyncProperty(
      fc.dictionary(path, file, { minKeys: 2 }),
      fc.array(step, { maxLength: 6 }),
      async (start, steps) => {
        const written = new Map(Object.entries(start));
        const files = new Map([...written].map(([path, values]) => [path, read(path, values)]));
        const follower = new GraphFollower();
        let graph = follower.follow(contentsOf(files));
        let expected = summary(graph);
        await rows(graph, ALL);
        for (const { edits, extra } of steps) {
          for (const [path, values] of edits) {
            written.set(path, { ...Object.values(start)[0], ...written.get(path), ...values });
            if (values) files.set(path, read(path, written.get(path)));
            else files.delete(path);
          }
          const earlier = graph;
          graph = follower.follow(contentsOf(files, extra));
          expect(summary(earlier)).toEqual(expected);
          expected = summary(boardGraph(contentsOf(files, extra)));
          expect(summary(graph)).toEqual(expected);
        }
        const answer = async (of) => (await rows(of, ALL)).map((row) => row.replace(/_:b\d+/g, '_')).sort();
        expect(await answer(graph)).toEqual(await answer(boardGraph(contentsOf(files, steps.at(-1)?.extra))));
      },
    ),
  );
});

test('after an edit, the fields of other items are not read again', () => {
  const values = { title: 'One', type: 'bug', status: 'ready' };
  const files = new Map(['A-1', 'A-2'].map((id) => [id, read(`${id}.md`, { ...values, id })]));
  const follower = new GraphFollower();
  summary(follower.follow(contentsOf(files)));

  const otherStatus = vi.spyOn(files.get('A-2').item, 'status', 'get');
  files.set('A-1', read('A-1.md', { ...values, id: 'A-1', status: 'done' }));
  const statuses = follower.follow(contentsOf(files)).column(kb('status'));
  expect([...statuses.values()]).toEqual([[kb('done')], [kb('ready')]]);
  expect(otherStatus).not.toHaveBeenCalled();
});

test("another file's value appears when an item gives up its own", () => {
  const values = { title: 'One', type: 'bug', status: 'ready' };
  const files = new Map([
    ['a.md', read('a.md', { ...values, id: 'A-1', more: 'assignee: ana' })],
    ['b.md', read('b.md', { ...values, id: 'A-2', body: turtle('item:A-1 kb:assignee "bo"') })],
  ]);
  const follower = new GraphFollower();
  const assignees = () => [...follower.follow(contentsOf(files)).column(kb('assignee')).values()];
  expect(assignees()).toEqual([['"ana"']]);
  files.set('a.md', read('a.md', { ...values, id: 'A-1' }));
  expect(assignees()).toEqual([['"bo"']]);
});
