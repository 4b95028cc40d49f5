import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, type Plugin } from 'rolldown';
import { bundledFiles } from './bundled-files.ts';
import { root } from './workspace.mjs';

/** With DEV=true, which users set for other programs, Ink would look for React's developer tools. */
const withoutDevtools: Plugin = {
  name: 'without-devtools',
  load: { filter: { id: /ink[\\/]build[\\/]utils\.js$/ }, handler: () => 'export const isDev = () => false;' },
  resolveId: { filter: { id: /^\.\/devtools\.js$/ }, handler: (id) => ({ id, external: true }) },
};

/** Writes what `apps/tui/src/ink/load.ts` loads into a folder. Gives the files that went in. */
export async function bundleInk(folder: string): Promise<string[]> {
  const built = await build({
    cwd: root,
    input: { draw: 'apps/tui/src/ink/draw.ts' },
    platform: 'node',
    transform: { target: 'node20', define: { 'process.env.NODE_ENV': '"production"' } },
    plugins: [withoutDevtools],
    output: { dir: folder, comments: false, minify: true },
  });
  writeFileSync(join(folder, 'load.cjs'), "module.exports = () => import('./draw.js');\n");
  return bundledFiles(built);
}
