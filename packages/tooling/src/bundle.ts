// Bundles the published entry points into dist/, split so that a command loads only what it uses.
import { chmodSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { buildClient } from '@yurtle-kanban/web/build';
import { build, type Plugin } from 'rolldown';
import { licenceNotices } from './licence-notices.ts';
import { hashOfSources, readManifest, root } from './workspace.mjs';

const dist = join(root, 'dist');
const buildId = hashOfSources();

/** Each file costs a millisecond or two to load, so what every run needs is put in two: the service and the program. */
const START_UP_CHUNKS = [
  {
    name: 'service',
    tags: ['$initial' as const],
    test: (id: string) => !/^apps|commander/.test(relative(root, id)),
  },
  { name: 'program', tags: ['$initial' as const], test: (id: string) => !id.endsWith('bin.ts') },
];

/** Commander loads this module, and Node's networking with it, for a feature that we do not use. */
const lazyChildProcess: Plugin = {
  name: 'lazy-child-process',
  transform: {
    filter: { id: /commander[\\/]lib[\\/]command\.js$/ },
    handler: (code) =>
      code.replace(
        "require('node:child_process')",
        "{ spawn: (...args) => require('node:child_process').spawn(...args) }",
      ),
  },
};

rmSync(dist, { recursive: true, force: true });
const [published, page] = await Promise.all([
  bundle(
    dist,
    { cli: 'apps/cli/src/bin.ts', mcp: 'apps/cli/src/mcp-bin.ts', index: 'packages/core/src/index.ts' },
    START_UP_CHUNKS,
  ),
  buildClient(join(dist, 'web')),
  // The GitHub actions run from a checkout and are not published.
  bundle(
    join(dist, 'action'),
    { close: 'apps/action/src/close.ts', check: 'apps/action/src/check.ts' },
    START_UP_CHUNKS.slice(0, 1),
  ),
]);
for (const bin of ['cli.js', 'mcp.js']) chmodSync(join(dist, bin), 0o755);
writeFileSync(join(dist, 'THIRD-PARTY-NOTICES.txt'), licenceNotices([...published, ...page]));

/** Gives the files that went in. */
async function bundle(dir: string, input: Record<string, string>, groups: typeof START_UP_CHUNKS): Promise<string[]> {
  const { output } = await build({
    cwd: root,
    input,
    platform: 'node',
    external: ['oxigraph', ...Object.keys(readManifest(root).peerDependencies ?? {})],
    // The define versions the parse cache.
    transform: { target: 'node20', define: { 'process.env.YURTLE_BUILD': JSON.stringify(buildId) } },
    // That would fold shared code into one of the commands that use it, and so load that command for the others.
    experimental: { chunkOptimization: false },
    plugins: [lazyChildProcess],
    output: { dir, comments: false, codeSplitting: { groups } },
  });
  return output.flatMap((file) => (file.type === 'chunk' ? file.moduleIds.map((id) => id.replaceAll('\\', '/')) : []));
}
