import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';
import { replaceSpecifiers } from '../src/specifiers.ts';
import { root, sourceFiles } from '../src/workspace.mjs';
import { workspacePackages } from './packages.ts';

// The rows of the layers test rule out circles between packages, so only a package's own files are followed.
test.each(workspacePackages)('no files of $folder import each other in a circle', ({ folder }) => {
  const files = sourceFiles(folder).filter((path) => /\.(tsx?|mjs)$/.test(path));
  expect(files).not.toEqual([]);
  expect(circles(new Map(files.map((file) => [file, importedBy(file)])))).toEqual([]);
});

test('a circle is found and named', () => {
  const imports = new Map(Object.entries({ a: ['b'], b: ['c', 'd'], c: ['d'], d: ['b'] }));
  expect(circles(imports)).toEqual(['b -> c -> d -> b']);
});

/** Imports of types and on demand count too. */
function importedBy(file) {
  const imported = [];
  replaceSpecifiers(readFileSync(join(root, file), 'utf8'), (specifier) => {
    if (specifier.startsWith('.')) imported.push(posix.join(file, '..', specifier));
    return specifier;
  });
  return imported;
}

function circles(imports) {
  const found = new Set();
  const done = new Set();
  const visit = (file, trail) => {
    if (trail.includes(file)) found.add([...trail.slice(trail.indexOf(file)), file].join(' -> '));
    if (trail.includes(file) || done.has(file)) return;
    for (const next of imports.get(file) ?? []) visit(next, [...trail, file]);
    done.add(file);
  };
  for (const file of imports.keys()) visit(file, []);
  return [...found];
}
