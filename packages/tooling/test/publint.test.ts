import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { makeFolder } from '@yurtle-kanban/testing';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { list } from 'tar';
import { beforeAll, expect, test } from 'vitest';
import { ensureBuilt } from '../src/ensure-built.mjs';
import { readManifest, root } from '../src/workspace.mjs';
import { workspacePackages } from './packages.ts';

const tarballs = makeFolder();

beforeAll(() => {
  ensureBuilt();
  const pnpm = join(root, 'packages/tooling/node_modules/pnpm/bin/pnpm.cjs');
  const all = ['--recursive', '--include-workspace-root', 'pack', '--pack-destination', tarballs];
  execFileSync(process.execPath, [pnpm, ...all], { cwd: root, stdio: 'pipe' });
});

test.each(['.', ...workspacePackages.map(({ folder }) => folder)])(
  '%s packs to a tarball that passes publint',
  async (folder) => {
    const tarball = new Uint8Array(readFileSync(tarballOf(folder))).buffer;
    const { messages, pkg } = await publint({ pack: { tarball }, strict: true, level: 'warning' });
    expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
  },
);

test('core carries the themes when it is packed alone', () => {
  const paths = [];
  list({ file: tarballOf('packages/core'), sync: true, onReadEntry: ({ path }) => paths.push(path) });
  expect(paths).toContain('package/dist/themes/software/theme.yaml');
});

function tarballOf(folder) {
  const { name, version } = readManifest(join(root, folder));
  return join(tarballs, `${name.replace('@', '').replace('/', '-')}-${version}.tgz`);
}
