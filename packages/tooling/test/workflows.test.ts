import { createRequire } from 'node:module';
import { join } from 'node:path';
import { makeFolder, readText } from '@yurtle-kanban/testing';
import { build } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { parse } from 'yaml';
import { root, sourceFiles } from '../src/workspace.mjs';

const workflows = sourceFiles('.github/workflows');
const actions = sourceFiles('apps/action').filter((path) => path.endsWith('/action.yml'));

// GitHub's own validator, for the schema, the expressions and their contexts. Node can load it only when bundled.
const outfile = join(makeFolder(), 'validator.cjs');
await build({
  entryPoints: ['@actions/languageservice'],
  absWorkingDir: import.meta.dirname,
  bundle: true,
  platform: 'node',
  outfile,
});
const { validate } = createRequire(import.meta.url)(outfile);

async function faultsOf(path, text) {
  // Only a repository knows which variables it has.
  const contextProviderConfig = {
    getContext: async (name, known) => (name === 'vars' ? Object.assign(known, { complete: false }) : undefined),
  };
  const faults = await validate(TextDocument.create(`file:///${path}`, 'yaml', 1, text), { contextProviderConfig });
  return faults.map(({ range, message }) => `${range.start.line + 1}: ${message}`);
}

describe.each([...workflows, ...actions])('%s', (path) => {
  const text = readText(root, path);
  const { jobs, runs } = parse(text);
  const steps = runs?.steps ?? Object.values(jobs).flatMap((job) => job.steps);

  test('is valid', async () => {
    expect(await faultsOf(path, text)).toEqual([]);
    expect(await faultsOf(`broken/${path}`, text.replace('steps:', 'stepz:'))).not.toEqual([]);
  });

  test('puts no expression into a shell line', () => {
    expect(steps.filter((step) => step.run?.includes('${{'))).toEqual([]);
  });

  test('gives our actions only inputs that they have', () => {
    for (const step of steps.filter(({ uses }) => uses?.startsWith('./'))) {
      const { inputs } = parse(readText(root, `${step.uses.replace('./yurtle-kanban/', '')}/action.yml`));
      expect(Object.keys(inputs)).toEqual(expect.arrayContaining(Object.keys(step.with)));
    }
  });
});

test('only closing items, publishing the page, releasing and syncing may write', () => {
  const writes = workflows.flatMap((path) => {
    const { permissions, jobs } = parse(readText(root, path));
    return Object.entries(jobs).flatMap(([name, job]) =>
      Object.entries(job.permissions ?? permissions)
        .filter(([, access]) => access !== 'read')
        .map(([scope]) => `${name}: ${scope}`),
    );
  });
  expect(writes.sort()).toEqual([
    'close: contents',
    'publish: id-token',
    'publish: pages',
    'release: id-token',
    'sync: contents',
    'sync: issues',
  ]);
});

test('the workflows in the docs are valid', async () => {
  const snippets = [...readText(root, 'docs/github.md').matchAll(/```yaml\n(name:.*?)```/gs)].map((match) => match[1]);
  expect(snippets).not.toEqual([]);
  for (const [index, snippet] of snippets.entries()) {
    expect(await faultsOf(`.github/workflows/docs-${index}.yml`, snippet)).toEqual([]);
  }
});

test.each(workflows.filter((path) => path.includes('/kanban-')))("%s runs its own commit's code by default", (path) => {
  const { on, jobs } = parse(readText(root, path));
  const checkouts = Object.values(jobs).flatMap(({ steps }) => steps.filter((step) => step.with?.repository));
  expect(on.workflow_call.inputs['kanban-version'].default).toBe('');
  expect(checkouts.map((step) => step.with)).toMatchObject([
    {
      ref: expect.stringContaining('inputs.kanban-version || job.workflow_sha'),
      token: expect.stringContaining('secrets.kanban-token || github.token'),
      'persist-credentials': false,
    },
  ]);
});
