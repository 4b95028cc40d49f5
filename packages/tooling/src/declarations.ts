import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { dirname, join, relative, sep } from 'node:path';
import { libraryOf, replaceSpecifiers, WORKSPACE_SCOPE } from './specifiers.ts';
import { readManifest, root } from './workspace.mjs';

/**
 * Copies the declaration files that the entry leads to into dist/types/<package>/. Users have no workspace packages,
 * so imports of those become relative.
 */
export function gatherDeclarations(entry: string): void {
  const files = new Set([entry]);
  for (const file of files) {
    const target = gatheredPath(file);
    const text = replaceSpecifiers(readFileSync(file, 'utf8'), (specifier) => {
      const imported = declarationOf(specifier, file);
      if (imported === undefined) return specifier;
      files.add(imported);
      const path = relative(dirname(target), gatheredPath(imported)).replaceAll(sep, '/');
      return `${path.startsWith('.') ? '' : './'}${path.replace(/\.d\.ts$/, '.js')}`;
    });
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, text);
  }
}

/** The declaration file behind an import of our own code; undefined for a library that users will have. */
function declarationOf(specifier: string, importer: string): string | undefined {
  if (specifier.startsWith('.')) return join(dirname(importer), specifier.replace(/\.[jt]s$/, '.d.ts'));
  if (specifier.startsWith(WORKSPACE_SCOPE)) {
    const source = createRequire(importer).resolve(specifier);
    return source.replace(/^(.*)[\\/]src([\\/].*)\.ts$/, `$1${sep}dist$2.d.ts`);
  }
  if (isBuiltin(specifier) || readManifest(root).dependencies?.[libraryOf(specifier)]) return undefined;
  throw new Error(`The public types import ${specifier} in ${importer}, but it is no dependency of the root package`);
}

function gatheredPath(file: string): string {
  const [name = '', , ...rest] = relative(join(root, 'packages'), file).split(sep);
  return join(root, 'dist/types', name, ...rest);
}
