import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { makeFolder, readText } from '@yurtle-kanban/testing';
import { poseAs } from '@yurtle-kanban/testing/systems';
import { afterEach, expect, test, vi } from 'vitest';
import { gitCommand, inCommandLines, ownerName, ownerState, signalTree } from '../src/index.ts';
import { findOnWindows } from '../src/programs.ts';
import { startProgram, startShell } from '../src/start.ts';

afterEach(() => vi.unstubAllEnvs());

/** Shell scripts stand in for that system's programs. Their `cmd` folder comes first on the PATH. */
function systemWith(scripts: Record<string, string>, platform = 'win32') {
  const folder = makeFolder(
    Object.fromEntries(Object.entries(scripts).map(([path, line]) => [path, `#!/bin/sh\n${line}`])),
  );
  for (const path of Object.keys(scripts)) chmodSync(join(folder, path), 0o755);
  vi.stubEnv('PATH', join(folder, 'cmd') + delimiter + process.env.PATH);
  poseAs(platform);
  return folder;
}

const GIT_FOR_WINDOWS = {
  'cmd/git.exe': 'echo "$(dirname "$0")/../mingw64/libexec/git-core"',
  'bin/sh.exe': 'exec /bin/sh "$@"',
};

test("a command's first word is found as Windows' users mean it", () => {
  const folder = makeFolder({ 'npm/agent': '', 'npm/agent.cmd': '', 'here/agent.exe': '', 'here/run': '' });
  const env = { Path: ['.', '', `"${join(folder, 'npm')}"`].join(delimiter), PathExt: '.EXE;.CMD' };
  const find = (word) => findOnWindows(word, env, undefined, join(folder, 'here'))?.slice(folder.length);
  expect(['agent', 'agent.cmd', './agent', './run', 'run'].map(find)).toEqual([
    '/npm/agent.cmd',
    '/npm/agent.cmd',
    '/here/agent.exe',
    '/here/run',
    undefined,
  ]);
});

test('on Windows git is named by its path, and takes long paths', () => {
  const folder = systemWith(GIT_FOR_WINDOWS);
  expect(gitCommand(['status'])).toEqual([join(folder, 'cmd/git.exe'), ['-c', 'core.longpaths=true', 'status']]);
});

test("on Windows a shell command, a script and `sh` run in git's shell", async () => {
  const cwd = systemWith({ ...GIT_FOR_WINDOWS, 'agent.sh': 'printf %s "$1" > script' });
  const options = { cwd, env: { TITLE: 'a "b" *' } };
  const children = [
    startShell(`printf '%s \\\\' "$TITLE" > line`, options),
    startProgram('./agent.sh', ['a b'], options),
    startProgram('sh', ['-c', 'printf c > word'], options),
  ];
  expect(children.map(({ spawnfile }) => spawnfile)).toEqual(Array(3).fill(join(cwd, 'bin/sh.exe')));
  await Promise.all(children.map((child) => once(child, 'close')));
  expect(['line', 'script', 'word'].map((file) => readText(cwd, file))).toEqual(['a "b" * \\', 'a b', 'c']);
});

test('on Windows a missing shell or program is named as missing', async () => {
  const options = { cwd: systemWith({}), env: {} };
  expect(() => startShell('true', options)).toThrow('Install Git for Windows');
  expect(await once(startProgram('absent', [], options), 'error')).toMatchObject([{ code: 'ENOENT' }]);
});

test('on Windows a tree is ended by taskkill, and its root even if that fails', async () => {
  const folder = systemWith({ 'cmd/taskkill.exe': 'echo "$@" > "$0.args"; exit 1' });
  const child = spawn('sleep', ['60']);
  signalTree(child.pid, 'SIGTERM');
  expect(await once(child, 'exit')).toEqual([null, 'SIGKILL']);
  expect(readText(folder, 'cmd/taskkill.exe.args')).toBe(`/pid ${child.pid} /t /f\n`);
  expect(() => signalTree(child.pid, 'SIGTERM')).not.toThrow();
});

test.each([
  ['darwin', 'ps', '   01:00:05'],
  ['win32', 'powershell.exe', '0-01:00:05\r'],
])('on %s a silent owner is told from a later process with its ID', (platform, program, age) => {
  systemWith({ [`cmd/${program}`]: `echo '${age}'` }, platform);
  const namedAgo = (minutes) => ownerName().replace(/\d+$/, `${Date.now() - minutes * 60_000}`);
  expect(ownerState(namedAgo(59))).toBe('unknown');
  expect([59, 61].map((minutes) => ownerState(namedAgo(minutes), { isThorough: true }))).toEqual(['running', 'gone']);
});

test("many arguments are parted to fit Windows' command line", () => {
  const paths = Array.from({ length: 1000 }, (_, index) => `${'folder/'.repeat(14)}${index}.md`);
  expect([inCommandLines(paths), inCommandLines([])]).toEqual([[paths], [[]]]);
  poseAs('win32');
  expect(inCommandLines(paths).flat()).toEqual(paths);
  for (const group of inCommandLines(paths)) expect(`"${group.join('" "')}"`.length).toBeLessThan(30_000);
});
