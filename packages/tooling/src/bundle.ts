// Bundles the published entry points into dist/, split so that a command loads only what it uses.
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { licenceNotices } from './licence-notices.ts';
import { hashOfSources, readManifest, root } from './workspace.mjs';

const dist = join(root, 'dist');

rmSync(dist, { recursive: true, force: true });
const { metafile } = await build({
  absWorkingDir: root,
  entryPoints: { cli: 'apps/cli/src/bin.ts', index: 'packages/core/src/index.ts' },
  outdir: dist,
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
  define: { 'process.env.YURTLE_BUILD': JSON.stringify(hashOfSources()) },
});
writeFileSync(join(dist, 'THIRD-PARTY-NOTICES.txt'), licenceNotices(Object.keys(metafile.inputs)));
