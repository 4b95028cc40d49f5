import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, type Stats } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { KanbanError } from '@yurtle-kanban/board';
import { statIfPresent } from '@yurtle-kanban/store';
import { realPath } from '@yurtle-kanban/system';
import { percentDecoded } from '@yurtle-kanban/yurtle/text';
import type { Location } from './model.ts';

const MOST_FILES = 5000;
const MOST_BYTES = 64 * 2 ** 20;
const NOT_ITS_OWN = ['node_modules', '.git', '.DS_Store'];
const RELATIVE_IMPORT = /\b(?:from|import|require)[\s(]*['"`](\.\.?\/[^'"`\n?]*)/g;
/** What `require` adds to a path. */
const ENDINGS = ['', '.js', '.json', '/index.js'];

export interface Fingerprint {
  hash: string;
  /** Of every file and folder that went into the hash. */
  stats: Map<string, Stats>;
  ontologies: string[];
}

/** A plugin's files are its folder, or its file and the `ontologies/` beside it, and whatever those import by a path. */
export function fingerprintOf({ entry, folder, ownsFolder }: Location): Fingerprint {
  const stats = new Map<string, Stats>();
  const hashes: string[] = [];
  const walked = new Set<string>();
  const ontologyFolder = join(folder, 'ontologies');
  const waiting = new Set([entry, ownsFolder ? folder : ontologyFolder]);
  let bytes = 0;
  for (const path of waiting) {
    const found = statIfPresent(path);
    if (!found) continue;
    stats.set(path, found);
    bytes += found.size;
    if (stats.size > MOST_FILES || bytes > MOST_BYTES) throw tooLarge();
    if (found.isFile()) {
      const content = readFileSync(path);
      hashes.push(`${relative(folder, path)}\0${sha256(content)}`);
      const isCode = path === entry || /\.[cm]?[jt]s$/.test(path);
      for (const imported of isCode ? importsOf(path, content.toString()) : []) waiting.add(imported);
    } else if (found.isDirectory() && !walked.has(realPath(path))) {
      walked.add(realPath(path));
      for (const name of readdirSync(path)) if (!NOT_ITS_OWN.includes(name)) waiting.add(join(path, name));
    }
  }
  const ontologies = [...stats.keys()].filter((path) => path.startsWith(ontologyFolder + sep) && /\.ttl$/i.test(path));
  return { hash: sha256([relative(folder, entry), ...hashes.sort()].join('\0')), stats, ontologies: ontologies.sort() };
}

/** `require` takes a path, and `import` a URL. */
function importsOf(file: string, code: string): string[] {
  const folder = dirname(realPath(file));
  return [...code.matchAll(RELATIVE_IMPORT)]
    .flatMap(([, path = '']) => [path, percentDecoded(path.replace(/#.*/, ''))])
    .flatMap((path) => ENDINGS.map((ending) => resolve(folder, path + ending)))
    .filter((path) => statIfPresent(path)?.isFile());
}

function sha256(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex');
}

function tooLarge(): KanbanError {
  return new KanbanError(
    'limit_exceeded',
    `It is past the limit of ${MOST_FILES} files or ${MOST_BYTES / 2 ** 20} MiB`,
  );
}
