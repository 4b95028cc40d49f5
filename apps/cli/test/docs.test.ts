import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { makeFolder, makeRepository, writeFiles } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { run, yk } from './run.ts';

const project = join(import.meta.dirname, '../../..');
const read = (page: string) => readFileSync(join(project, page), 'utf8');
const blocks = (page: string, language: string) =>
  [...read(page).matchAll(new RegExp(`^(\`{3,})${language}\\n([\\s\\S]*?)^\\1$`, 'gm'))].map((match) => match[2]);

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
  const [single, several, fields, columns, theme] = blocks('docs/configuration.md', 'yaml');
  const [workflow, hooks] = blocks('docs/process.md', 'markdown');
  const files = {
    '.kanban/themes/software.yaml': theme,
    '.kanban/workflows/bug.yurtle.md': workflow,
    '.kanban/hooks/kanban-hooks.yurtle.md': hooks,
    '.yurtle-kanban/wip-policy.md': `\`\`\`turtle\n${blocks('docs/process.md', 'turtle')[0]}\`\`\`\n`,
  };
  for (const config of [single, several, fields, columns, ...blocks('docs/process.md', 'yaml')]) {
    const root = makeFolder({
      ...files,
      ...(config !== single && { '.kanban/themes/software.yaml': read('themes/software/theme.yaml') }),
      '.kanban/config.yaml': config,
    });
    expect(await run(root, ['validate'])).toMatchObject({ code: 0, stdout: '0 items checked: all valid\n' });
  }
});
