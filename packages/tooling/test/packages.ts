import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { readManifest, root } from '../src/workspace.mjs';

export const workspacePackages = ['packages', 'apps']
  .flatMap((parent) => readdirSync(join(root, parent)).map((name) => `${parent}/${name}`))
  .filter((folder) => existsSync(join(root, folder, 'package.json')))
  .map((folder) => ({ folder, manifest: readManifest(join(root, folder)) }));

export const libraries = workspacePackages.filter(({ manifest }) => !manifest.private);
