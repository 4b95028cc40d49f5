import { renameSync } from 'node:fs';
import { KanbanService } from '@yurtle-kanban/core';
import { configFile, itemFile, makeClone, makeRemote, writeFiles } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { itemIn, KEYS, makeBoard, start } from './terminal.ts';

const { enter, escape: esc, up, down, right, left } = KEYS;

test('looks around with arrows and vi keys, filters and searches', async () => {
  const tui = start(makeBoard(), { env: { CI: 'true', DEV: 'true' } });
  await tui.sees(/Backlog 2.*Ready 1\/5[\s\S]*▌TASK-001/);
  await tui.type(down, '▌TASK-002');
  await tui.type(right, '▌TASK-003');
  await tui.type('hk', '▌TASK-001');
  await tui.type(`jl${left}${up}${enter}`, /Some bold words and code\.[\s\S]*\[ \] It is dark/);
  await tui.type('l', 'It fails in Safari');
  await tui.type('qv', /Backlog 2.*\n.*TASK-001 +Add dark mode.*\n.▌TASK-002.*@sam.*\n.*Ready/);
  await tui.type('j', '▌TASK-003');
  await tui.type('?', /Keys[\s\S]*Reorder[\s\S]*Undo/);
  await tui.type('?v/log', '1 matching');
  expect(tui.text().match(/TASK-\d+/g)).toEqual(['TASK-002']);
  await tui.type('\x15#ui', '▌TASK-001');
  await tui.type(`\x15colour=red${enter}`, /field.*colour/i);
  await tui.type(`\x15status=ready${enter}`, /1 matching +status=ready[\s\S]*\? keys/);
  await tui.type('fsafari', 'TASK-002  Mend the login');
  await tui.type(enter, /3 items[\s\S]*It fails in Safari/);
  await tui.type(esc, '▌TASK-002');
});

test('makes every kind of change, however fast the keys come', async () => {
  const root = makeBoard();
  const tui = start(root);
  await tui.sees('▌TASK-001');
  await tui.type('J', /TASK-002[\s\S]*▌TASK-001[\s\S]*Ranked TASK-001 after TASK-002/);
  await tui.type(`x j q`, /Backlog[\s\S]*Checked.*2\/2/);
  await tui.type(`cFirst\nq and \x1b[200~more\rlines\x1b[201~${enter}aSA${enter}p2m${enter}`, 'Moved TASK-001');
  expect(await itemIn(root, 'TASK-001')).toMatchObject({
    status: 'ready',
    assignee: 'sam',
    priority: 'high',
    criteria: [{ checked: true }, { checked: true }],
    comments: [{ content: 'First\nq and more\nlines' }],
  });
  await tui.type('u', /Backlog 2[\s\S]*Undid: Moved TASK-001/);
  await tui.type(`ln${enter}${enter}`, /Title of the new feature in Ready[\s\S]*title.*\n.*Enter create/);
  await tui.type(`献立 plan${enter}`, '▌FEAT-001');
  await tui.type('C', 'Claimed FEAT-001');
  expect(await itemIn(root, 'FEAT-001')).toMatchObject({ title: '献立 plan', status: 'in_progress' });
  // A paste is no command, and a change that was started is finished.
  tui.child.write('\x1b[200~uuu\x1b[201~Lq');
  await tui.exitsWith(0);
  expect((await itemIn(root, 'FEAT-001')).status).toBe('review');
});

test('says why a move is refused', async () => {
  const full = [4, 5, 6].map((number) => itemFile(`TASK-00${number}`, { status: 'in_progress' }));
  const root = makeBoard(...full);
  const tui = start(root);
  await tui.sees('▌TASK-001');
  await tui.type('lL', /WIP limit/);
  expect((await itemIn(root, 'TASK-003')).status).toBe('ready');
});

test('reaches every card of a long column, and follows outside changes', async () => {
  const many = Array.from({ length: 150 }, (_, index) => itemFile(`TASK-${100 + index}`, { status: 'backlog' }));
  const root = makeBoard(...many);
  const tui = start(root);
  await tui.sees('1 of 152');
  await tui.type('G', /▌TASK-249[\s\S]*152 of 152/);
  writeFiles(root, itemFile('TASK-249', { title: 'Moved by hand', status: 'review' }));
  await tui.sees(/Backlog 151[\s\S]*▌Moved by hand/);
  writeFiles(root, { '.kanban/config.yaml': 'kanban: [' });
  await tui.sees(/Moved by hand[\s\S]*YAML is not valid[\s\S]*as they were last read/);
  writeFiles(root, configFile());
  await tui.sees('? keys');
});

test('switches between boards, and creates on the one that is shown', async () => {
  const root = makeBoard();
  await (await KanbanService.open(root)).addBoard({ name: 'research', preset: 'hdd', path: 'research/' });
  const tui = start(root);
  await tui.sees('▌TASK-001');
  await tui.type(`b2n${enter}Tides${enter}`, /1 item[\s\S]*▌Tides/);
  const items = await (await KanbanService.open(root)).getItems({ board: 'research' });
  expect(items.map(({ title }) => title)).toEqual(['Tides']);
});

test("shows a team's changes, and what waits to be sent", async () => {
  const remote = makeRemote({ 'code.js': '1\n' });
  const ann = makeClone(remote, 'ann');
  await KanbanService.init(ann, { team: true });
  await (await KanbanService.open(ann)).createItem({ type: 'task', title: 'One' });
  const bob = makeClone(remote, 'bob');
  const tui = start(bob);
  await tui.sees(/origin\/kanban[\s\S]*▌TASK-001/);
  await (await KanbanService.open(ann)).createItem({ type: 'task', title: 'Two' });
  await tui.type('s', /fetched just now[\s\S]*Two/);
  renameSync(remote, `${remote}-gone`);
  await tui.type('L', /1 to send[\s\S]*Ready 1/);
  renameSync(`${remote}-gone`, remote);
  await tui.type('s', 'Fetched origin/kanban');
  await tui.misses('to send');
  await (await KanbanService.open(ann)).run('sync', {});
  expect((await itemIn(ann, 'TASK-001')).status).toBe('ready');
});
