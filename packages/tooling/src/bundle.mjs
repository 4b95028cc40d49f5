// Bundles the published entry points into dist/, split so that a command loads only what it uses.
import { rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const root = fileURLToPath(new URL('../../..', import.meta.url));

rmSync(`${root}/dist`, { recursive: true, force: true });
await build({
  absWorkingDir: root,
  entryPoints: { cli: 'apps/cli/src/bin.ts', index: 'packages/core/src/index.ts' },
  outdir: 'dist',
  chunkNames: 'chunk-[name]-[hash]',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  external: ['oxigraph', 'onnxruntime-node', '@comunica/query-sparql'],
  // Bundled CommonJS libraries require Node's own modules.
  banner: { js: "const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);" },
  define: { 'process.env.YURTLE_BUILD': JSON.stringify(Date.now().toString(36)) },
});
