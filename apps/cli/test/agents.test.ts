import { existsSync, readdirSync, renameSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { configFile, git, makeFolder, makeRepository, readText, writeFiles } from '@yurtle-kanban/testing';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { run, yk, ykJson } from './run.ts';

const skillsIn = (root) => readdirSync(join(root, '.claude/skills')).sort().join(' ').replaceAll('kanban-', '');
const WORK = '.claude/skills/kanban-work/SKILL.md';

// The hosts of whoever runs the tests must not be found.
beforeAll(() => void vi.stubEnv('HOME', makeFolder()));
const withoutHostFolders = (files) => files.filter((path) => !path.startsWith('.claude/')).sort();

async function initialized(...flags) {
  const root = makeRepository();
  await yk(root, 'init', ...flags);
  return root;
}

describe('skills', () => {
  test.each([
    ['software', 'blocked done feature handoff release review status sync work'],
    ['nautical', 'blocked done expedition handoff release review status sync work'],
    ['spec', 'release status sync'],
    ['hdd', 'experiment hdd hypothesis idea literature measure paper release status sync'],
  ])('init installs those of %s, each named as its folder and with every placeholder filled', async (theme, names) => {
    const root = await initialized('--theme', theme);
    expect(skillsIn(root)).toBe(names);
    for (const name of names.split(' ')) {
      const text = readText(root, `.claude/skills/kanban-${name}/SKILL.md`);
      expect(text).toMatch(new RegExp(`^---\nname: kanban-${name}\ndescription: \\w`));
      expect(text).not.toContain('{{');
    }
  });

  test('a project that has a skill under its short name keeps that name', async () => {
    const root = await initialized();
    renameSync(join(root, '.claude/skills/kanban-status'), join(root, '.claude/skills/status'));
    await yk(root, 'init');
    expect(readText(root, '.claude/skills/status/SKILL.md')).toContain('\nname: status\n');
    expect(existsSync(join(root, '.claude/skills/kanban-status'))).toBe(false);
  });

  test('--no-skills leaves them out', async () => {
    expect(existsSync(join(await initialized('--no-skills'), '.claude'))).toBe(false);
  });

  test('a second board brings its own on the next init', async () => {
    const root = await initialized();
    await yk(root, 'board-add', 'research', '--preset', 'hdd', '--path', 'research/');
    await yk(root, 'init');
    expect(skillsIn(root)).toMatch(/experiment feature/);
  });

  test('one that was edited, or that someone else wrote, is never overwritten; the others follow the theme', async () => {
    const root = await initialized();
    const edited = `${readText(root, WORK)}Always wear a hat.\n`;
    writeFiles(root, {
      [WORK]: edited,
      '.claude/skills/kanban-expedition/SKILL.md': 'Mine',
      ...configFile('nautical'),
    });
    await yk(root, 'init');
    expect(readText(root, WORK)).toBe(edited);
    expect(readText(root, '.claude/skills/kanban-expedition/SKILL.md')).toBe('Mine');

    const untouched = await initialized();
    writeFiles(untouched, { [WORK]: readText(untouched, WORK).replaceAll('\n', '\r\n'), ...configFile('nautical') });
    expect((await ykJson(untouched, 'init')).files).toContain(WORK);
    expect(readText(untouched, WORK)).toContain('exp-012');
    expect((await ykJson(untouched, 'init')).files).toEqual([]);
  });

  test('where they cannot be written, init warns and still makes the board', async () => {
    const root = makeRepository({ '.claude': 'a file' });
    const { code, stderr } = await run(root, ['init']);
    expect({ code, stderr }).toEqual({ code: 0, stderr: expect.stringContaining('Could not install the skills') });
    expect(existsSync(join(root, '.kanban/config.yaml'))).toBe(true);
  });

  test('a hand-off note is no item, even with frontmatter', async () => {
    const root = await initialized();
    writeFiles(root, { 'kanban-work/handoffs/2026-01-02-FEAT-001.md': '---\nid: FEAT-001\ntitle: Note\n---\n' });
    expect(await ykJson(root, 'list')).toEqual([]);
  });
});

describe('agents install', () => {
  test('makes AGENTS.md and .mcp.json, is safe to repeat, and uninstall removes them', async () => {
    const root = makeRepository(configFile());
    expect(withoutHostFolders((await ykJson(root, 'agents', 'install')).files)).toEqual([
      '.mcp.json',
      'AGENTS.md',
      'CLAUDE.md',
    ]);
    expect(readText(root, 'AGENTS.md')).toContain('yurtle-kanban claim');
    const servers = { mcpServers: { 'yurtle-kanban': { command: 'yurtle-kanban-mcp', args: ['--lean'] } } };
    expect(readText(root, '.mcp.json')).toBe(`${JSON.stringify(servers, null, 2)}\n`);
    expect((await ykJson(root, 'agents', 'install')).files).toEqual([]);
    await yk(root, 'agents', 'uninstall');
    expect(git(root, 'status', '--porcelain')).toBe('');
  });

  test.each([
    ['# Rules\n', '{\n\t"mcpServers": {\n\t\t"db": { "command": "db", "args": ["-p", 1e3] }\n\t}\n}\n'],
    ['\uFEFF# Rules\r\n\r\nBe kind.\r\n\r\n', '{\r\n    "note": "a, b"\r\n}'],
    ['No final line end', '{"x":1,"mcpServers":{"db":{}}}'],
  ])('keeps every byte of %j and %j', async (rules, servers) => {
    const root = makeRepository({ ...configFile(), 'CLAUDE.md': rules, '.mcp.json': servers });
    expect(withoutHostFolders((await ykJson(root, 'agents', 'install')).files)).toEqual(['.mcp.json', 'CLAUDE.md']);
    expect(readText(root, 'CLAUDE.md').startsWith(rules)).toBe(true);
    expect(JSON.parse(readText(root, '.mcp.json'))).toMatchObject(JSON.parse(servers));
    expect(JSON.parse(readText(root, '.mcp.json')).mcpServers).toHaveProperty('yurtle-kanban');
    await yk(root, 'agents', 'uninstall');
    expect([readText(root, 'CLAUDE.md'), readText(root, '.mcp.json')]).toEqual([rules, servers]);
  });

  test("renews the block where it stands, and leaves the user's own server entry", async () => {
    const servers = '{"mcpServers":{"db":{},"yurtle-kanban":{"command":"mine"},"web":{}}}';
    const rules = 'Above\n\n<!-- yurtle-kanban:start -->\nOld\n<!-- yurtle-kanban:end -->\n\nBelow\n';
    const root = makeRepository({
      ...configFile(),
      'AGENTS.md': rules,
      'CLAUDE.md': '@AGENTS.md\n',
      '.mcp.json': servers,
    });
    expect(withoutHostFolders((await ykJson(root, 'agents', 'install')).files)).toEqual(['AGENTS.md']);
    expect(readText(root, 'AGENTS.md')).toMatch(/^Above\n\n<!-- yurtle-kanban:start -->\n## .*:end -->\n\nBelow\n$/s);
    await yk(root, 'agents', 'uninstall');
    expect(readText(root, 'AGENTS.md')).toBe('Above\n\nBelow\n');
    expect(readText(root, '.mcp.json')).toBe('{"mcpServers":{"db":{},"web":{}}}');
  });

  test('writes once through a CLAUDE.md that links to AGENTS.md', async () => {
    const root = makeRepository({ ...configFile(), 'AGENTS.md': '# Rules\n' });
    symlinkSync('AGENTS.md', join(root, 'CLAUDE.md'));
    await yk(root, 'agents', 'install');
    expect(readText(root, 'CLAUDE.md').match(/yurtle-kanban:start/g)).toHaveLength(1);
    await yk(root, 'agents', 'uninstall');
    expect(git(root, 'status', '--porcelain')).toBe('?? CLAUDE.md');
  });

  test("starts the project's own copy when it has one", async () => {
    const root = makeRepository({ ...configFile(), 'node_modules/yurtle-kanban/package.json': '{}' });
    await yk(root, 'agents', 'install', '--file', 'CLAUDE.md');
    expect(JSON.parse(readText(root, '.mcp.json')).mcpServers['yurtle-kanban'].command).toBe('npx');
    expect(existsSync(join(root, 'AGENTS.md'))).toBe(false);
  });

  test.each([
    ['.mcp.json', '{"mcpServers": {,}}'],
    ['.mcp.json', '{"mcpServers": []}'],
    ['AGENTS.md', '<!-- yurtle-kanban:start -->\nMy own text\n'],
  ])('refuses %s holding %j, and writes nothing', async (path, text) => {
    const root = makeRepository({ ...configFile(), [path]: text });
    const { code, stderr } = await run(root, ['agents', 'install']);
    expect({ code, stderr }).toEqual({ code: 1, stderr: expect.stringContaining(`Cannot edit ${path}`) });
    expect(git(root, 'status', '--porcelain')).toBe('');
  });
});
