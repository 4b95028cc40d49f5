// Bundles the published entry points into dist/, split so that a command loads only what it uses.
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildClient } from '@yurtle-kanban/web/build';
import { build } from 'esbuild';
import { licenceNotices } from './licence-notices.ts';
import { hashOfSources, readManifest, root } from './workspace.mjs';

const dist = join(root, 'dist');
const buildId = hashOfSources();

rmSync(dist, { recursive: true, force: true });
const [published, page] = await Promise.all([
  bundle(dist, { cli: 'apps/cli/src/bin.ts', mcp: 'apps/cli/src/mcp-bin.ts', index: 'packages/core/src/index.ts' }),
  buildClient(join(dist, 'web')),
  // The GitHub actions run from a checkout and are not published.
  bundle(join(dist, 'action'), { close: 'apps/action/src/close.ts', check: 'apps/action/src/check.ts' }),
]);
writeFileSync(join(dist, 'THIRD-PARTY-NOTICES.txt'), licenceNotices([...published, ...page]));

/** Gives the files that went in. */
async function bundle(outdir: string, entryPoints: Record<string, string>): Promise<string[]> {
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints,
    outdir,
    chunkNames: 'chunk-[name]-[hash]',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    metafile: true,
    external: ['oxigraph', ...Object.keys(readManifest(root).peerDependencies ?? {})],
    // Bundled CommonJS libraries require Node's own modules.
    banner: { js: "const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);" },
    // Versions the parse cache.
    define: { 'process.env.YURTLE_BUILD': JSON.stringify(buildId) },
  });
  return Object.keys(metafile.inputs);
}
