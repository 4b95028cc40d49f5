import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { git, makeClone, makeRemote, makeRepository, writeFiles } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { ids, run } from './run.ts';

const CODE = { 'README.md': '# Shop\n' };

const guide = (name: string) => readFileSync(join(import.meta.dirname, `../../../docs/guides/${name}.md`), 'utf8');

/** Each line of an `sh` block is a command. In a `console` block, the lines under a prompt are parts of its output. */
function stepsOf(text: string) {
  const steps: { who: string; line: string; shown: string[] }[] = [];
  for (const [, language, block] of text.matchAll(/^```(sh|console)\n(.*?)\n```/gms)) {
    for (const line of block.split('\n')) {
      const [, who = '', typed] = /^(\w*)\$ (.*)/.exec(line) ?? [];
      if (typed || language === 'sh') steps.push({ who, line: typed ?? line, shown: [] });
      else steps.at(-1).shown.push(line);
    }
  }
  return steps;
}

/** `clones` has a folder for each name that stands before a prompt. */
async function follow(name: string, clones: Record<string, string>) {
  for (const { who, line, shown } of stepsOf(guide(name))) {
    const cwd = clones[who];
    const [program, ...args] = [...line.matchAll(/"(.*?)"|\S+/g)].map(([word, quoted]) =>
      (quoted ?? word).replace('$PWD', () => cwd),
    );
    expect(['yk', 'git']).toContain(program);
    const { code, stdout, stderr } =
      program === 'yk' ? await run(cwd, args) : { code: 0, stdout: git(cwd, ...args), stderr: '' };
    expect(code, `${line}\n${stderr}`).toBe(shown[0]?.startsWith('Error:') ? 1 : 0);
    for (const part of shown) expect(stdout + stderr, line).toContain(part);
  }
}

test('alone, in five minutes', async () => {
  const root = makeRepository(CODE);
  await follow('alone', { '': root });
  expect(await ids(root, 'list', '--status', 'done')).toEqual(['TASK-001']);
  expect(git(root, 'status', '--porcelain')).toBe('');
});

test('a team under a protected main', async () => {
  const remote = makeRemote(CODE);
  git(remote, 'config', 'receive.hideRefs', 'refs/heads/main');
  const [ana, sam] = [makeClone(remote, 'ana'), makeClone(remote, 'sam')];
  await follow('team', { ana, sam });

  const newcomer = makeClone(remote);
  expect(await ids(newcomer, 'list', '--status', 'done')).toEqual(['FEAT-001']);
  expect(await ids(newcomer, 'list', '--open')).toEqual(['BUG-001']);
  expect(() => git(sam, 'push', 'origin', 'HEAD:main')).toThrow(/rejected/);
});

test('agents working the queue', async () => {
  const remote = makeRemote(CODE);
  const root = makeClone(remote);
  writeFiles(join(root, '..'), { 'agent.mjs': /```js\n(.*?)```/s.exec(guide('agents'))[1] });
  await follow('agents', { '': root });
  expect(git(remote, 'show', 'task-002-document-the-login:TASK-002.md')).toContain('Document the login');
});
