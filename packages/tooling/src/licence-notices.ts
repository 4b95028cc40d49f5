import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { readManifest, root } from './workspace.mjs';

const LIBRARY_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;

/** The licence of each library that one of the bundled files belongs to. */
export function licenceNotices(bundledFiles: readonly string[]): string {
  const folders = new Set(bundledFiles.flatMap((path) => LIBRARY_FOLDER.exec(path) ?? []));
  const notices = [...folders].map((folder) => noticeOf(resolve(root, folder))).sort();
  return ['This folder includes code from the libraries below.', ...notices].join(`\n\n${'-'.repeat(80)}\n\n`);
}

function noticeOf(folder: string): string {
  const { name, version, license = 'see below' } = readManifest(folder);
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^(licen[cs]e|copying|notice)/i.test(entry.name))
    .map((entry) => readFileSync(join(folder, entry.name), 'utf8').trim());
  return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}
