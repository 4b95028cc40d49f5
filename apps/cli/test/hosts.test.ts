import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { configFile, git, itemFile, makeFolder, makeRepository, readText, writeFiles } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { run, yk, ykJson } from './run.ts';

const ALL = 'claude,codex,cursor,gemini,vscode,opencode';
const install = (root, ...flags) => ykJson(root, 'agents', 'install', ...flags);
const json = (root, path) => JSON.parse(readText(root, path));
const SERVER = { command: 'yurtle-kanban-mcp', args: ['--lean'] };

test("writes each host's files in that host's shape, and uninstall leaves no trace", async () => {
  const root = makeRepository(configFile());
  const before = readdirSync(root);
  await install(root, '--host', ALL);
  for (const path of ['.mcp.json', '.cursor/mcp.json', '.gemini/settings.json'])
    expect(json(root, path).mcpServers).toEqual({ 'yurtle-kanban': SERVER });
  expect(json(root, '.vscode/mcp.json').servers['yurtle-kanban']).toEqual({ type: 'stdio', ...SERVER });
  expect(json(root, 'opencode.json').mcp['yurtle-kanban']).toEqual({
    type: 'local',
    command: ['yurtle-kanban-mcp', '--lean'],
  });
  expect(readText(root, '.codex/config.toml')).toContain(
    '[mcp_servers.yurtle-kanban]\ncommand = "yurtle-kanban-mcp"\nargs = ["--lean"]\nenv_vars = ["YURTLE_AGENT", ',
  );
  const hook = (host) => ({ type: 'command', command: `yurtle-kanban prime --host ${host}` });
  const grouped = (host, timeout) => ({ SessionStart: [{ hooks: [{ ...hook(host), timeout }] }] });
  expect(json(root, '.claude/settings.json').hooks).toEqual(grouped('claude', 30));
  expect(json(root, '.codex/hooks.json').hooks).toEqual(grouped('codex', 30));
  expect(json(root, '.gemini/settings.json').hooks).toEqual(grouped('gemini', 30_000));
  expect(json(root, '.github/hooks/yurtle-kanban.json').hooks).toEqual({ SessionStart: [hook('vscode')] });
  expect(json(root, '.cursor/hooks.json')).toEqual({
    version: 1,
    hooks: { sessionStart: [{ command: hook('cursor').command }] },
  });
  for (const path of ['AGENTS.md', 'GEMINI.md', '.github/copilot-instructions.md'])
    expect(readText(root, path)).toContain('yurtle-kanban prime');
  expect(readText(root, 'CLAUDE.md')).toContain('\n@AGENTS.md\n');
  expect(readText(root, '.agents/skills/kanban-review/SKILL.md')).not.toContain('$ARGUMENTS');
  expect(existsSync(join(root, '.git/yurtle-kanban/worklog'))).toBe(false);

  expect((await install(root, '--host', ALL)).files).toEqual([]);
  await install(root, '--host', ALL, '--worklog');
  expect((await install(root, '--host', ALL)).files).toEqual([]);
  expect(await run(root, ['agents', 'uninstall'])).toMatchObject({ code: 0, stderr: '' });
  expect(readdirSync(root)).toEqual(before);
  expect(existsSync(join(root, '.git/yurtle-kanban/worklog/off'))).toBe(true);
});

test("keeps the user's settings, comments and skills byte for byte", async () => {
  const own = { matcher: 'Bash', hooks: [{ type: 'command', command: 'make lint' }] };
  const root = makeRepository({
    ...configFile(),
    '.claude/settings.json': JSON.stringify({ hooks: { PostToolUse: [own], SessionStart: [] } }, null, 4),
    '.mcp.json': '{"mcpServers": {}}',
    '.codex/config.toml': '# Mine\r\nmodel = "o3"\r\n\r\n[mcp_servers.db]\r\ncommand = "db"',
    '.cursor/hooks.json': '{"version":1,"hooks":{}}\n',
    '.gemini/settings.json': '{ // why\n\t"context": { "fileName": ["AGENTS.md"] }, /* } */\n}\n',
    '.vscode/mcp.json': '\uFEFF{\r\n  "servers": {\r\n    // ours\r\n    "db": { "url": "http://db", },\r\n  },\r\n}',
    'opencode.jsonc': '{}',
  });
  await yk(root, 'init');
  git(root, 'add', '.');
  git(root, 'commit', '-m', 'Skills');
  const { files } = await install(root, '--worklog');
  expect(files).toContain('opencode.jsonc');
  expect(files).not.toContain('GEMINI.md');
  expect(json(root, '.claude/settings.json').hooks.PostToolUse).toEqual([expect.anything(), own]);
  await yk(root, 'agents', 'uninstall');
  expect(git(root, 'status', '--porcelain')).toBe('');
});

test('by default it is for the hosts of the project and of the home folder', async () => {
  const root = makeRepository({ ...configFile(), 'GEMINI.md': '# Rules\n' });
  const env = { HOME: makeFolder({ '.codex/config.toml': '' }) };
  expect(JSON.parse((await run(root, ['agents', 'install', '--json'], { env })).stdout).hosts).toEqual([
    'codex',
    'gemini',
  ]);
  expect((await run(root, ['agents', 'install', '--host', 'claude,zed'])).stderr).toContain('one of: claude, codex');
});

test('uninstall of one host keeps what another shares, and an edited skill', async () => {
  const root = makeRepository(configFile());
  await install(root, '--host', 'codex,cursor');
  await yk(root, 'agents', 'uninstall', '--host', 'cursor');
  expect(git(root, 'status', '--porcelain')).toBe('?? .agents/\n?? .codex/\n?? AGENTS.md');
  const skill = '.agents/skills/kanban-work/SKILL.md';
  writeFiles(root, { [skill]: `${readText(root, skill)}Wear a hat.\n` });
  expect((await run(root, ['agents', 'uninstall'])).stderr).toContain(`${skill} was edited`);
  expect(git(root, 'status', '--porcelain', '-uall')).toBe(`?? ${skill}`);
});

test('the hooks, run as their hosts run them, prime the agent and feed the worklog', async () => {
  const root = makeRepository({ ...configFile(), ...itemFile('TASK-1', { status: 'in_progress', assignee: 'bo' }) });
  mkdirSync(join(root, 'node_modules'));
  symlinkSync(join(import.meta.dirname, '../../..'), join(root, 'node_modules/yurtle-kanban'), 'junction');
  await install(root, '--host', 'claude,opencode', '--worklog');
  const env = { ...process.env, CLAUDE_PROJECT_DIR: root, YURTLE_AGENT: 'bo', YURTLE_ITEM: 'TASK-1' };
  const cwd = join(root, 'kanban-work');
  const fire = (event, input) => {
    const { command } = json(root, '.claude/settings.json').hooks[event][0].hooks[0];
    return execSync(command, { cwd, env, input: JSON.stringify({ hook_event_name: event, cwd, ...input }) });
  };
  expect(JSON.parse(fire('SessionStart', { source: 'compact' })).hookSpecificOutput).toEqual({
    hookEventName: 'SessionStart',
    additionalContext: expect.stringContaining('- TASK-1 '),
  });
  fire('PostToolUse', { tool_name: 'Edit', tool_input: { file_path: join(root, 'a.ts') } });

  git(root, 'switch', '-c', 'task-1-fix');
  const { YurtleKanban } = await import(pathToFileURL(join(root, '.opencode/plugins/yurtle-kanban.js')).href);
  const hooks = await YurtleKanban({ directory: root });
  const system = [];
  await hooks['experimental.chat.system.transform']({ sessionID: 'one' }, { system });
  expect(system).toEqual([expect.stringContaining('held by bo')]);
  await hooks['tool.execute.after']({ tool: 'edit', args: { filePath: join(root, 'b.ts') } });
  expect(await yk(root, 'worklog', 'TASK-1')).toMatch(/a\.ts.*b\.ts/s);
});
