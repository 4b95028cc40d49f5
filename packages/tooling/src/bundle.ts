// Bundles the published entry points into dist/, split so that a command loads only what it uses.
import { chmodSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildClient } from '@yurtle-kanban/web/build';
import { build, type OutputOptions, type Plugin } from 'rolldown';
import { bundleInk } from './bundle-ink.ts';
import { bundledFiles } from './bundled-files.ts';
import { licenceNotices } from './licence-notices.ts';
import { hashOfSources, readManifest, root } from './workspace.mjs';

const dist = join(root, 'dist');
const buildId = hashOfSources();
const BINS = ['cli', 'mcp'];

/**
 * Each file costs a millisecond or two to load, so modules that are used together go into one. Whatever they import
 * comes along, unless an earlier group has it. The entry points stay apart.
 */
const GROUPS: Record<string, RegExp[]> = {
  reads: [
    /core.src.entries.(items|lists|boards|team|prime)\.ts$/,
    /cli.src.commands.agents.prime\.ts$/,
    /cli.src.commands.daily.(show|list|next|board)\.ts$/,
    /store.src.(with-code.control|sources.with-checkout)\.ts$/,
    /board.src.catalogue.entry\.ts$/,
  ],
  'own-branch': [/store.src.own-branch.(layout|where-is)\.ts$/],
  parsers: [/board.src.load.index\.ts$/, /git.src.hash\.ts$/],
  writes: [
    /board.src.operations.index\.ts$/,
    /core.src.(entries.create|undo.remember)\.ts$/,
    /store.src.(write.write|with-code.land)\.ts$/,
  ],
  engine: [/core.src.graph.engine\.ts$/, /graph.src.(results.index|triples.names)\.ts$/],
  sparql: [/core.src.graph.query\.ts$/],
};

const START_UP: OutputOptions = {
  codeSplitting: {
    groups: [
      { name: 'start-up', tags: ['$initial'], test: (id) => !/apps.(action|cli.src.bin)/.test(id) },
      ...Object.entries(GROUPS).map(([name, paths]) => ({
        name,
        test: (id: string) => paths.some((path) => path.test(id)),
      })),
    ],
  },
};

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

/** The launcher loads these itself, so `import()` has to become `require()`. */
const COMMONJS: OutputOptions = {
  format: 'cjs',
  dynamicImportInCjs: false,
  // Less text is quicker to load, and one character beyond Latin-1 doubles it in memory. Names stay, for a bug's stack.
  minify: { mangle: false, compress: false, codegen: { removeWhitespace: true, asciiOnly: true } },
  entryFileNames: '[name].cjs',
  chunkFileNames: '[name]-[hash].cjs',
};

rmSync(dist, { recursive: true, force: true });
const [published] = await Promise.all([
  Promise.all([
    bundle({ index: 'packages/core/src/index.ts', plugin: 'packages/plugins/src/index.ts' }, START_UP),
    bundle({ bin: 'apps/cli/src/bin.ts' }, { ...COMMONJS, ...START_UP }),
    bundle({ record: 'apps/cli/src/record-bin.ts' }, COMMONJS),
    ...BINS.map((bin) => bundle({ [bin]: `apps/cli/src/launch/${bin}.ts` }, COMMONJS)),
    buildClient(join(dist, 'web')),
    bundleInk(join(dist, 'ink')),
  ]),
  // The GitHub actions run from a checkout and are not published.
  bundle(
    { close: 'apps/action/src/close.ts', check: 'apps/action/src/check.ts' },
    { dir: join(dist, 'action'), ...START_UP },
  ),
]);
for (const bin of BINS) {
  // Scripts and hosts' settings name these. The bins themselves are CommonJS, which spares Node its module loader.
  writeFileSync(join(dist, `${bin}.js`), `#!/usr/bin/env node\nimport './${bin}.cjs';\n`);
  for (const extension of ['js', 'cjs']) chmodSync(join(dist, `${bin}.${extension}`), 0o755);
}
writeFileSync(join(dist, 'THIRD-PARTY-NOTICES.txt'), licenceNotices(published.flat()));

/** Gives the files that went in. */
async function bundle(input: Record<string, string>, options: OutputOptions = {}): Promise<string[]> {
  const built = await build({
    cwd: root,
    input,
    platform: 'node',
    external: ['oxigraph', ...Object.keys(readManifest(root).peerDependencies ?? {})],
    // The define versions the parse cache.
    transform: { target: 'node20', define: { 'process.env.YURTLE_BUILD': JSON.stringify(buildId) } },
    // That would fold shared code into one of the commands that use it, and so load that command for the others.
    experimental: { chunkOptimization: false },
    // The actions' toolkit loads undici at once, which the service loads only for a proxy.
    checks: { ineffectiveDynamicImport: !('close' in input) },
    plugins: [lazyChildProcess],
    output: { dir: dist, comments: false, ...options },
  });
  return bundledFiles(built);
}
