import { join } from 'node:path';
import { Readable } from 'node:stream';
import { configFile, itemFile, makeRepository } from '@yurtle-kanban/testing';
import { isOn, turnOn } from '@yurtle-kanban/worklog/events';
import { record } from '@yurtle-kanban/worklog/record';
import { expect, test } from 'vitest';
import { makeTeam } from './own-branch/setup.ts';
import { run, yk, ykJson } from './run.ts';

const EVENTS = [
  { hook_event_name: 'PostToolUse', tool_name: 'Read', tool_input: { file_path: 'code.js' } },
  { hook_event_name: 'PostToolUse', tool_name: 'Bash', tool_input: { command: 'deploy --password hunter2' } },
  { tool_name: 'apply_patch', tool_input: { command: '*** Begin Patch\n*** Update File: codex.js\n*** End Patch' } },
  { hook_event_name: 'AfterTool', tool_name: 'write_file', tool_input: { file_path: 'gemini.js', content: '1' } },
  { hook_event_name: 'afterFileEdit', file_path: 'cursor.js', edits: [] },
  { hookEventName: 'PostToolUse', tool_name: 'replace_string_in_file', tool_input: { filePath: 'copilot.js' } },
  { tool_name: 'Read', tool_input: { file_path: '../elsewhere' } },
  null,
];

test("each host's events reach the team once, redacted, with a hand-off that waited offline", async () => {
  const team = await makeTeam();
  const state = join(team.ann, '.git', 'yurtle-kanban');
  const send = (text) => record(Readable.from([Buffer.from(text)]), team.ann, { YURTLE_AGENT: 'bot' });
  await yk(team.ann, 'move', 'TASK-001', 'ready');
  await yk(team.ann, 'claim', 'TASK-001', '--agent', 'bot');
  await send(JSON.stringify(EVENTS[0]));
  expect(isOn(state)).toBe(false);

  turnOn(state);
  for (const text of [...EVENTS.map((event) => JSON.stringify(event)), '{']) await send(text);
  await yk(team.ann, 'create', 'task', 'Two', '-d', 'Mend cursor.js.');
  await yk(team.ann, 'move', 'TASK-002', 'ready');
  const { stderr } = await run(team.ann, ['claim', 'TASK-002', '--agent', 'other']);
  expect(stderr).toContain('bot is editing cursor.js for TASK-001');
  await team.offline(() => yk(team.ann, 'move', 'TASK-001', 'review', '--agent', 'bot'));
  await yk(team.ann, 'sync');
  await yk(team.ann, 'move', 'TASK-001', 'done', '--agent', 'bot');

  const { runs } = await ykJson(team.bob, 'worklog', '--file', 'cursor.js');
  expect(runs).toMatchObject([{ id: 'TASK-001', agent: 'bot', outcome: 'moved to review' }]);
  expect(runs[0].deeds.map(({ kind, what }) => `${kind} ${what}`)).toEqual([
    'edited codex.js',
    'edited cursor.js',
    'edited copilot.js',
    'wrote gemini.js',
    'read code.js',
    'ran deploy --password [redacted]',
  ]);
  expect((await ykJson(team.ann, 'worklog', 'TASK-001')).runs).toEqual(runs);
  expect((await ykJson(team.ann, 'worklog', '--file', 'code.js')).runs).toEqual([]);
});

test('events that name no one count for the last claim, and can be asked about', async () => {
  const root = makeRepository({
    ...configFile(),
    ...itemFile('TASK-001', { status: 'ready' }),
    ...itemFile('BUG-002', { type: 'bug', status: 'ready' }),
  });
  const edit = (file_path) => {
    const event = { tool_name: 'Edit', tool_input: { file_path, new_string: 'fresh' } };
    return record(Readable.from([Buffer.from(JSON.stringify(event))]), root, {});
  };
  await yk(root, 'worklog', 'on', '--diffs');
  await yk(root, 'claim', 'TASK-001', '--agent', 'bot');
  await edit('src/auth.ts');
  await yk(root, 'move', 'TASK-001', 'review', '--agent', 'bot');
  await edit('between.ts');
  await yk(root, 'claim', 'BUG-002');
  await edit('src/db.ts');

  const found = async (question) => [...new Set((await yk(root, 'query', question)).match(/\b[A-Z]+-\d+\b/g))].sort();
  expect(await found('which items touched src/auth.ts')).toEqual(['TASK-001']);
  expect(await found('what changed db.ts?')).toEqual(['BUG-002']);
  expect(await found('bugs that touch src/')).toEqual(['BUG-002']);
  expect(await found('which items touched between.ts')).toEqual([]);
  expect(await yk(root, 'query', 'who edited src/auth.ts')).toContain('bot');
  const sparql = 'SELECT ?id ?by { ?item kb:id ?id ; kb:touched "src/auth.ts" ; kb:agentRun/kb:runBy ?by }';
  expect(await yk(root, 'query', '--sparql', sparql)).toMatch(/TASK-001\s+bot/);
  expect(await yk(root, 'worklog', 'TASK-001', '--events')).toContain('    fresh');
  expect(await yk(root, 'show', 'TASK-001')).not.toContain('fresh');
});
