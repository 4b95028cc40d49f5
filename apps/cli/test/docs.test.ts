import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { makeFolder, makeRepository, writeFiles } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { Cli } from '../src/cli.ts';
import { processHost } from '../src/host.ts';
import { buildProgram } from '../src/program.ts';
import { run, yk } from './run.ts';

const project = join(import.meta.dirname, '../../..');
const read = (page: string) => readFileSync(join(project, page), 'utf8');
const blocks = (page: string, language: string) =>
  [...read(page).matchAll(new RegExp(`^(\`{3,})${language}\\n([\\s\\S]*?)^\\1$`, 'gm'))].map((match) => match[2]);
const pages = [
  'README.md',
  ...readdirSync(join(project, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

/** Runs a page's program against the built package, as a project that depends on it would. */
function runExample(page: string, root: string) {
  mkdirSync(join(root, 'node_modules'));
  symlinkSync(project, join(root, 'node_modules/yurtle-kanban'));
  writeFiles(root, { 'example.mjs': blocks(page, 'ts')[0] });
  return execFileSync(process.execPath, ['example.mjs'], { cwd: root, encoding: 'utf8' });
}

test("the README's commands and program do what it says", async () => {
  const root = makeRepository();
  let printed = '';
  for (const line of blocks('README.md', 'sh')[1].trim().split('\n')) {
    printed = await yk(
      root,
      ...[...line.replace(/ +#.*/, '').matchAll(/"(.*?)"|\S+/g)].map(([word, quoted]) => quoted ?? word).slice(1),
    );
  }
  expect(printed).toContain('Add dark mode');
  expect(runExample('README.md', root)).toBe(blocks('README.md', 'text')[0]);
});

test("the library page's program prints what it says", () => {
  expect(runExample('docs/library.md', makeRepository())).toBe(blocks('docs/library.md', 'text')[0]);
});

test('the settings in the docs load without a warning', async () => {
  const [single, several, theme] = blocks('docs/configuration.md', 'yaml');
  const [workflow, hooks] = blocks('docs/process.md', 'markdown');
  const files = {
    '.kanban/themes/software.yaml': theme,
    '.kanban/workflows/bug.yurtle.md': workflow,
    '.kanban/hooks/kanban-hooks.yurtle.md': hooks,
    '.yurtle-kanban/wip-policy.md': `\`\`\`turtle\n${blocks('docs/process.md', 'turtle')[0]}\`\`\`\n`,
  };
  for (const config of [single, several, ...blocks('docs/process.md', 'yaml')]) {
    const root = makeFolder({
      ...files,
      ...(config !== single && { '.kanban/themes/software.yaml': read('themes/software/theme.yaml') }),
      '.kanban/config.yaml': config,
    });
    expect(await run(root, ['validate'])).toMatchObject({ code: 0, stdout: '0 items checked: all valid\n' });
  }
});

test('every command is in the list of commands', async () => {
  const { commands } = await buildProgram(new Cli(processHost(), []));
  expect(
    commands
      .map((command) => command.name())
      .filter((name) => !new RegExp(`\`${name}[\` ]`).test(read('docs/commands.md'))),
  ).toEqual([]);
});

test('the README lists every page, and every link between pages leads to a heading', () => {
  const anchors = (page: string) =>
    [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = pages.flatMap((page) =>
    [
      ...read(page)
        .replace(/`.*?`/g, '')
        .matchAll(/\]\((?!\w+:)([^)#]*)#?([^)]*)\)/g),
    ]
      .filter(([, file, anchor]) => {
        const target = file ? join(dirname(page), file) : page;
        return !existsSync(join(project, target)) || (anchor && !anchors(target).includes(anchor));
      })
      .map(([link]) => `${page}: ${link}`),
  );
  expect([broken, pages.slice(1).filter((page) => !read('README.md').includes(`(${page})`))]).toEqual([[], []]);
});
