import { join } from 'node:path';
import { Readable } from 'node:stream';
import { git, makeFolder, makeRepository } from '@yurtle-kanban/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readEvents, turnOff, turnOn } from '../src/events.ts';
import { sightingsOf } from '../src/hosts.ts';
import { record } from '../src/record.ts';

const root = makeRepository({ 'a.ts': '' });
const state = join(root, '.git', 'yurtle-kanban');
const at = (name) => join(root, name);
const PATCH = '*** Begin Patch\n*** Add File: new.ts\n+one\n*** Update File: a.ts\n@@\n-old\n+new\n*** End Patch';

const snake = (hook_event_name, more) => ({
  session_id: 's',
  transcript_path: '/t',
  cwd: root,
  hook_event_name,
  ...more,
});
const used = (name) => (tool_name, tool_input, more) =>
  snake(name, { tool_name, tool_input, tool_response: {}, ...more });
const [post, after] = [used('PostToolUse'), used('AfterTool')];
const cursor = (hook_event_name, more) => ({ conversation_id: 'c', workspace_roots: [root], hook_event_name, ...more });
const code = (tool_name, tool_input) => ({
  sessionId: 's',
  cwd: root,
  hookEventName: 'PostToolUse',
  tool_name,
  tool_input,
});
const copilot = (toolName, args) => ({ timestamp: 1, cwd: root, toolName, toolArgs: JSON.stringify(args) });

/** Each event, then what is recorded of it. */
const HOSTS = {
  claude: [
    [post('Read', { file_path: at('a.ts'), offset: 1 }), 'read a.ts'],
    [post('Write', { file_path: at('new/b.ts'), content: 'x' }), 'wrote new/b.ts'],
    [post('Edit', { file_path: at('a.ts'), old_string: 'a', new_string: 'b' }), 'edited a.ts'],
    [post('NotebookEdit', { notebook_path: at('n.ipynb'), new_source: 'x' }), 'edited n.ipynb'],
    [post('PowerShell', { command: 'dir\nmore', description: 'd' }), 'ran dir …'],
    [used('PostToolUseFailure')('Bash', { command: 'false' }), 'ran false'],
    [used('PostToolUseFailure')('Edit', { file_path: at('a.ts') })],
    [used('PreToolUse')('Write', { file_path: at('a.ts') })],
    [used('PermissionRequest')('Bash', { command: 'rm a.ts' })],
    [post('mcp__files__edit_file', { path: at('a.ts') })],
    [post('Grep', { pattern: 'x', path: root })],
    [snake('UserPromptSubmit', { prompt: 'Mend it' }), 'heard Mend it'],
    [snake('Stop', { stop_hook_active: false, last_assistant_message: 'Done' }), 'said Done'],
  ],
  codex: [
    [post('apply_patch', { command: PATCH }), 'wrote new.ts', 'edited a.ts'],
    [post('Bash', { command: 'npm test' }), 'ran npm test'],
    [post('shell', { command: ['bash', '-lc', 'ls'] }), 'ran bash -lc ls'],
  ],
  cursor: [
    [cursor('afterFileEdit', { file_path: at('a.ts'), edits: [{ old_string: 'a', new_string: 'b' }] }), 'edited a.ts'],
    [cursor('afterShellExecution', { command: 'make', output: 'ok' }), 'ran make'],
    [cursor('postToolUse', { cwd: '', tool_name: 'Read', tool_input: { file_path: 'a.ts' } }), 'read a.ts'],
    [cursor('afterMCPExecution', { tool_name: 'edit_file', tool_input: '{"path":"a.ts"}' })],
    [cursor('afterAgentResponse', { text: 'Done' }), 'said Done'],
  ],
  gemini: [
    [after('replace', { file_path: 'a.ts', old_string: 'a', new_string: 'b' }), 'edited a.ts'],
    [after('write_file', { file_path: at('b.ts'), content: 'x' }), 'wrote b.ts'],
    [after('write_file', { file_path: at('b.ts') }, { tool_response: { error: { message: 'no' } } })],
    [after('run_shell_command', { command: 'make' }), 'ran make'],
    [snake('AfterAgent', { prompt: 'Mend it', prompt_response: 'Done' }), 'said Done'],
  ],
  vscode: [
    [code('read_file', { filePath: at('a.ts') }), 'read a.ts'],
    [code('editFiles', { files: ['a.ts', 'b.ts'] }), 'edited a.ts', 'edited b.ts'],
    [code('multi_replace_string_in_file', { replacements: [{ filePath: at('a.ts') }] }), 'edited a.ts'],
    [code('apply_patch', { input: PATCH }), 'wrote new.ts', 'edited a.ts'],
    [code('run_in_terminal', { command: 'make' }), 'ran make'],
    [copilot('create', { path: at('b.ts'), file_text: 'x' }), 'wrote b.ts'],
  ],
  opencode: [
    [{ cwd: root, tool_name: 'edit', tool_input: { filePath: at('a.ts'), oldString: 'a' } }, 'edited a.ts'],
    [{ cwd: root, tool: 'patch', args: { patchText: PATCH } }, 'wrote new.ts', 'edited a.ts'],
  ],
};

async function recorded(event, env = {}) {
  const before = readEvents(state).length;
  await record(Readable.from([Buffer.from(JSON.stringify(event))]), makeFolder(), env);
  return readEvents(state).slice(before);
}

test.each(Object.entries(HOSTS))('the events of %s are understood', async (_, cases) => {
  turnOn(state, { messages: true });
  for (const [event, ...expected] of cases)
    expect(
      (await recorded(event)).map(({ kind, what }) => `${kind} ${what}`),
      JSON.stringify(event),
    ).toEqual(expected);
});

test.each([
  ['printf %s plum-tree | npx yurtle-kanban secret set DB_URL --ttl 1d', '… secret set DB_URL …'],
  ['yk secret set DB_URL <<< plum-tree', '… secret set DB_URL …'],
  ['echo DB=plum-tree > .env\nyk secret import .env', '… secret import …'],
])('the value that a command stores as a secret is not recorded: %s', async (command, what) => {
  turnOn(state);
  expect(await recorded(post('Bash', { command }))).toMatchObject([{ what }]);
});

test('messages and diffs are kept only on request, and redacted', async () => {
  const edit = post('Edit', {
    file_path: at('a.ts'),
    old_string: 'password = "hunter2"',
    new_string: 'use(s3cr3t-value)',
  });
  const reply = snake('Stop', { last_assistant_message: 'It is s3cr3t-value' });
  const both = async () => [
    ...(await recorded(edit, { MY_TOKEN: 's3cr3t-value' })),
    ...(await recorded(reply, { MY_TOKEN: 's3cr3t-value' })),
  ];
  turnOn(state, {});
  expect((await both()).map(({ what, diff }) => diff ?? what)).toEqual(['a.ts']);
  turnOn(state, { messages: true, diffs: true });
  expect((await both()).map(({ what, diff }) => diff ?? what)).toEqual([
    '@@ before\npassword = [redacted]\n@@ after\nuse([redacted])',
    'It is [redacted]',
  ]);
  turnOff(state);
  expect(await both()).toEqual([]);
});

test("an edit in another worktree has that worktree's path and branch", async () => {
  turnOn(state);
  const other = join(makeFolder(), 'other');
  git(root, 'worktree', 'add', '--quiet', '-b', 'task-1', other);
  expect(await recorded(post('Edit', { file_path: join(other, 'a.ts') }))).toMatchObject([
    { what: 'a.ts', branch: 'task-1' },
  ]);
});

test('whatever a field holds, only text is seen', () => {
  const keys = fc.constantFrom('files', 'replacements', 'edits', 'command', 'file_path', 'input', 'content');
  const input = fc.oneof(fc.jsonValue(), fc.dictionary(keys, fc.jsonValue({ maxDepth: 2 })));
  fc.assert(
    fc.property(fc.constantFrom('Edit', 'Bash', 'apply_patch'), input, (tool_name, tool_input) =>
      sightingsOf({ tool_name, tool_input }).every(({ what }) => typeof what === 'string' && what !== ''),
    ),
  );
});
