import { renameSync } from 'node:fs';
import { KanbanService } from '@yurtle-kanban/core';
import {
  commitAll,
  configFile,
  git,
  itemFile,
  makeClone,
  makeRemote,
  makeRepository,
  writeFiles,
} from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { runAction } from './run-action.ts';

function pullRequest(changes) {
  const workspace = makeRepository({ ...configFile(), ...itemFile('FEAT-001'), ...itemFile('FEAT-002') });
  const event = { pull_request: { base: { sha: git(workspace, 'rev-parse', 'HEAD') } } };
  writeFiles(workspace, changes);
  commitAll(workspace, 'Change the board');
  return [workspace, event];
}

test('passes a valid board, and summarises what the request changes', () => {
  const changes = { ...itemFile('FEAT-001', { status: 'ready', tags: '[ui, api]' }), ...itemFile('BUG-001') };
  const { status, log, summary } = runAction('check', ...pullRequest(changes));
  expect({ status, log }).toEqual({ status: 0, log: '3 items checked: the board is valid\n' });
  expect(summary).toContain('| BUG-001 | Title of BUG-001 | added (backlog) |');
  expect(summary).toMatch(/\| FEAT-001 \| .*status: backlog → ready.*tags: .*ui.*api/);
  expect(summary).not.toContain('FEAT-002');
});

test('fails with an annotation on the file and line of each fault', () => {
  const changes = {
    'kanban-work/BUG-001.md': '---\nid: BUG-001\ntitle: Fine\n\tstatus: [\n---\n',
    ...itemFile('FEAT-002', { depends_on: '[FEAT-009]' }),
  };
  const { status, log, summary } = runAction('check', ...pullRequest(changes));
  expect(status).toBe(1);
  expect(log).toMatch(/^::error title=unparseable,file=kanban-work\/BUG-001.md,line=[34]::/m);
  expect(log).toContain('::error title=dangling_dependency,file=kanban-work/FEAT-002.md,line=6::');
  expect(summary).toContain('| kanban-work/FEAT-002.md | FEAT-002 depends on FEAT-009');
});

test('still validates when the checkout lacks the commit to compare with', () => {
  const [workspace] = pullRequest(itemFile('BUG-001'));
  const { status, log } = runAction('check', workspace, { before: 'a'.repeat(40) });
  expect({ status, log }).toEqual({ status: 0, log: expect.stringMatching(/^::warning::.*fetch-depth: 0$/m) });
});

test.each(['the merge that GitHub makes', "the request's own commit"])(
  'lists only its own changes in %s',
  (checkout) => {
    const [workspace] = pullRequest(itemFile('BUG-001'));
    const head = git(workspace, 'rev-parse', 'HEAD');
    const fork = git(workspace, 'rev-parse', 'HEAD^');
    git(workspace, 'checkout', '--quiet', '--detach', fork);
    writeFiles(workspace, itemFile('FEAT-002', { status: 'ready' }));
    commitAll(workspace, 'Move on meanwhile');
    const isMerge = checkout.includes('merge');
    const base = isMerge ? fork : git(workspace, 'rev-parse', 'HEAD');
    git(workspace, ...(isMerge ? ['merge', '--no-ff', '-m', 'Merge'] : ['checkout']), '--quiet', head);
    const { summary } = runAction('check', workspace, { pull_request: { base: { sha: base }, head: { sha: head } } });
    expect(summary.match(/[A-Z]+-\d+(?= \| T)/g)).toEqual(['BUG-001']);
  },
);

test('checks a board on its own branch, and lays none of its changes to the request', async () => {
  const remote = makeRemote({ 'code.js': '1\n' });
  const clone = makeClone(remote);
  await KanbanService.init(clone, { team: true });
  await (await KanbanService.open(clone)).createItem({ type: 'bug', title: 'Slow' });
  const workspace = makeClone(remote);
  const event = { pull_request: { base: { sha: git(workspace, 'rev-parse', 'HEAD') } } };
  // The workflow leaves no credentials to fetch with.
  renameSync(remote, `${remote}-gone`);
  const { status, log, summary } = runAction('check', workspace, event);
  expect({ status, log }).toEqual({ status: 0, log: '1 item checked: the board is valid\n' });
  expect(summary).not.toContain('Changes');
});
