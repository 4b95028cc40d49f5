import { commitAll, configFile, git, itemFile, makeRepository, writeFiles } from '@yurtle-kanban/testing';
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
