// The .mjs files of this package run before anything is installed, so they import only Node's own modules.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/**
 * @typedef {object} Manifest
 * @property {string} name
 * @property {string} version
 * @property {string} [license]
 * @property {string} [packageManager]
 * @property {Record<string, string>} [dependencies]
 * @property {Record<string, string>} [peerDependencies]
 */

export const root = fileURLToPath(new URL('../../..', import.meta.url));

const ROOT_INPUTS = ['package.json', 'pnpm-lock.yaml', 'tsconfig.base.json'];
const NOT_INPUTS = new Set(['node_modules', 'dist', 'test', '.turbo']);

/**
 * @param {string} folder
 * @returns {Manifest}
 */
export function readManifest(folder) {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
}

/**
 * Changes whenever a file that goes into the build does.
 * @returns {string}
 */
export function hashOfSources() {
  const hash = createHash('sha256');
  for (const path of [...ROOT_INPUTS, ...['apps', 'packages', 'themes'].flatMap(sourceFiles)].sort()) {
    hash.update(`${path}\0`).update(readFileSync(join(root, path)));
  }
  return hash.digest('hex').slice(0, 12);
}

/**
 * @param {string} folder Relative to the root, as the results are.
 * @returns {string[]}
 */
export function sourceFiles(folder) {
  if (!existsSync(join(root, folder))) return [];
  return readdirSync(join(root, folder), { withFileTypes: true })
    .filter((entry) => !NOT_INPUTS.has(entry.name))
    .flatMap((entry) => (entry.isDirectory() ? sourceFiles(`${folder}/${entry.name}`) : `${folder}/${entry.name}`));
}
