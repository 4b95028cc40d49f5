import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join, posix } from 'node:path';
import { describe, expect, test } from 'vitest';
import { libraryOf, replaceSpecifiers, WORKSPACE_SCOPE } from '../src/specifiers.ts';
import { root, sourceFiles } from '../src/workspace.mjs';
import { libraries, workspacePackages } from './packages.ts';

const ROWS = [
  ['system'],
  ['yurtle', 'git'],
  ['ids', 'worklog'],
  ['board'],
  ['graph', 'search', 'hdd', 'roster', 'remote'],
  ['exporters', 'importers', 'store'],
  ['secrets', 'access'],
  ['plugins', 'runner', 'sharing'],
  ['github'],
  ['core'],
  ['mcp', 'action', 'web', 'tui'],
  // The command line also starts the other apps, as `mcp`, `serve` and `tui`.
  ['cli'],
];
const FOR_DEVELOPMENT = ['testing', 'tooling', 'bench'];

const shortName = (name) => name.slice(WORKSPACE_SCOPE.length);
const rowOf = (name) => ROWS.findIndex((row) => row.includes(shortName(name)));
const shipped = workspacePackages.filter(({ manifest }) => !FOR_DEVELOPMENT.includes(shortName(manifest.name)));

describe.each(shipped)('$folder', ({ folder, manifest }) => {
  const declared = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });

  test('has a row, and depends only on the rows above it', () => {
    const above = ROWS.slice(0, rowOf(manifest.name)).flat();
    const used = declared.filter((name) => name.startsWith(WORKSPACE_SCOPE)).map(shortName);
    expect(rowOf(manifest.name)).not.toBe(-1);
    expect(used.filter((name) => !above.includes(name))).toEqual([]);
  });

  test('imports only its own files and what it depends on', () => {
    const isOwn = (path) => path.startsWith(`${folder}/`) || path === 'package.json';
    const isTypesOnly = (specifier) =>
      `@types/${specifier}` in { ...manifest.dependencies, ...manifest.devDependencies };
    const isAllowed = ({ file, specifier }) =>
      specifier.startsWith('.')
        ? isOwn(posix.join(file, '..', specifier))
        : isBuiltin(specifier) || declared.includes(libraryOf(specifier)) || isTypesOnly(specifier);
    const imports = importsOf(folder);
    expect(imports).not.toEqual([]);
    expect(imports.filter((entry) => !isAllowed(entry))).toEqual([]);
  });
});

test.each(['packages/board', 'packages/hdd'])('%s is pure: it reaches no file, process or network', (folder) => {
  const effects = /^node:(fs|child_process|http|https|net|os|process|worker_threads)\b/;
  expect(importsOf(folder).filter(({ specifier }) => effects.test(specifier))).toEqual([]);
});

test.each(libraries)('$folder publishes the same entry points as it offers in the workspace', ({ manifest }) => {
  const built = JSON.stringify(manifest.exports).replace(/\.\/src\/([^"]+)\.ts/g, './dist/$1.js');
  expect(manifest.publishConfig.exports).toEqual(JSON.parse(built));
});

test('the lockfile names no registry', () => {
  expect(readFileSync(join(root, 'pnpm-lock.yaml'), 'utf8')).not.toMatch(/\b(tarball|registry): /);
});

function importsOf(folder) {
  const imports = [];
  for (const file of sourceFiles(`${folder}/src`).filter((path) => /\.tsx?$/.test(path))) {
    replaceSpecifiers(readFileSync(join(root, file), 'utf8'), (specifier) => {
      imports.push({ file, specifier });
      return specifier;
    });
  }
  return imports;
}
