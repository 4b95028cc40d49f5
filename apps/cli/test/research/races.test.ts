import { git, makeClone, makeRemote } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { run, yk, ykJson } from '../run.ts';
import { CONFIG, research, textOf, words } from './lab.ts';

const STUDY = { ...CONFIG, ...research('PAPER-130', {}, '<#PAPER-130> a paper:Paper .') };

test('clones that state hypotheses at once get a number each, and the paper links to all', async () => {
  const remote = makeRemote(STUDY);
  const names = ['ana', 'bo', 'cy', 'di'];
  const results = await Promise.all(
    names.map((name) => ykJson(makeClone(remote, name), ...words(`hypothesis create ${name} --paper 130 --push`))),
  );
  expect(results.map(({ item }) => item.id).sort()).toEqual(['H130.1', 'H130.2', 'H130.3', 'H130.4']);

  const fresh = makeClone(remote);
  for (const { item } of results) {
    expect(textOf(fresh, item.id)).toContain(`<#${item.id}> a hyp:Hypothesis ;\n    rdfs:label "${item.title}"`);
    expect(textOf(fresh, 'PAPER-130')).toContain(`paper:hasHypothesis hyp:${item.id} .`);
  }
  expect(git(fresh, 'rev-list', '--count', 'HEAD')).toBe('5');
  expect(await ykJson(fresh, 'hdd', 'validate', '--strict')).toMatchObject({ summary: { hypotheses: 4 } });
});

test("a clone that is behind chooses its ID on the remote's board", async () => {
  const remote = makeRemote(STUDY);
  const [ahead, behind] = [makeClone(remote), makeClone(remote)];
  await yk(ahead, ...words('idea create A --push'));
  await yk(ahead, ...words('measure create A --unit ms --category speed --push'));

  const taken = await run(behind, words('measure create B --unit ms --category speed --id M-1 --push'));
  expect(taken).toMatchObject({ code: 1, stderr: expect.stringContaining('research/measures/M-001-A.md') });
  expect((await ykJson(behind, ...words('idea create B --push'))).item.id).toBe('IDEA-R-002');
});

test('a local create refuses an ID that the fetched remote has', async () => {
  const remote = makeRemote(STUDY);
  const [ahead, behind] = [makeClone(remote), makeClone(remote)];
  await yk(ahead, ...words('paper create 7 First --push'));
  git(behind, 'fetch');
  const taken = await run(behind, words('paper create 7 Second'));
  expect(taken).toMatchObject({ code: 1, stderr: expect.stringContaining('PAPER-7 is taken') });
});

test('a pushed child needs its parent on the remote', async () => {
  const remote = makeRemote(CONFIG);
  const clone = makeClone(remote);
  await yk(clone, ...words('paper create 7 Local'));
  const refusal = await run(clone, words('hypothesis create A --paper 7 --push'));
  expect(refusal).toMatchObject({ code: 1, stderr: expect.stringContaining("PAPER-7 is not on the remote's board") });
  expect(git(remote, 'rev-list', '--count', 'HEAD')).toBe('1');
});

test('two people run and finish one experiment at once, and each result goes to its own run', async () => {
  const remote = makeRemote({ ...STUDY, ...research('EXPR-1') });
  const clones = Object.entries({ ana: 1, bo: 2 }).map(([name, score]) => ({ root: makeClone(remote, name), score }));
  await Promise.all(clones.map(({ root }) => yk(root, ...words('experiment run 1 --being v1 --push'))));
  await Promise.all(
    clones.map(({ root, score }) => yk(root, ...words(`experiment finish 1 --metric s=${score} --push`))),
  );
  await yk(makeClone(remote), 'hdd', 'registry', '--push');

  const fresh = makeClone(remote);
  const runs: { run_by: string; metrics: object }[] = await ykJson(fresh, 'experiment', 'status', '1');
  expect(Object.fromEntries(runs.map((each) => [each.run_by, each.metrics]))).toEqual({ ana: { s: 1 }, bo: { s: 2 } });
  expect(await ykJson(fresh, 'hdd', 'registry', '--check')).toMatchObject({ stale: false });
  await yk(fresh, 'hdd', 'registry', '--push');
  expect(git(remote, 'log', '--format=%s').match(/registry/g)).toHaveLength(1);
});
