import { join } from 'node:path';
import { build } from 'esbuild';

const client = join(import.meta.dirname, '../client');

/** Writes the page with its scripts, styles and font into a folder. Gives the files that went into them. */
export async function buildClient(folder: string): Promise<string[]> {
  const { metafile } = await build({
    absWorkingDir: client,
    entryPoints: {
      app: 'main.tsx',
      share: 'share.ts',
      style: 'styles/index.css',
      index: 'index.html',
      icon: 'icon.svg',
    },
    loader: { '.html': 'copy', '.svg': 'copy', '.woff2': 'file' },
    outdir: folder,
    bundle: true,
    splitting: true,
    minify: true,
    format: 'esm',
    target: ['chrome123', 'firefox125', 'safari17.5'],
    metafile: true,
  });
  return Object.keys(metafile.inputs).map((path) => join(client, path));
}
