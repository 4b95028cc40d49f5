import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { makeFolder } from '@yurtle-kanban/testing';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { list } from 'tar';
import { beforeAll, expect, test } from 'vitest';
import { ensureBuilt } from '../src/ensure-built.mjs';
import { root } from '../src/workspace.mjs';
import { workspacePackages } from './packages.ts';

beforeAll(ensureBuilt);

test.each(['.', ...workspacePackages.map(({ folder }) => folder)])(
  '%s packs to a tarball that passes publint',
  async (folder) => {
    const tarball = new Uint8Array(readFileSync(pack(folder))).buffer;
    const { messages, pkg } = await publint({ pack: { tarball }, strict: true, level: 'warning' });
    expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
  },
);

test('core carries the themes when it is packed alone', () => {
  const paths = [];
  list({ file: pack('packages/core'), sync: true, onReadEntry: ({ path }) => paths.push(path) });
  expect(paths).toContain('package/dist/themes/software/theme.yaml');
});

function pack(folder) {
  const tarball = join(makeFolder(), 'package.tgz');
  const pnpm = join(root, 'packages/tooling/node_modules/pnpm/bin/pnpm.cjs');
  execFileSync(process.execPath, [pnpm, 'pack', '--out', tarball], { cwd: join(root, folder), stdio: 'pipe' });
  return tarball;
}
