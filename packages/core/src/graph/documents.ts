import { readFileSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { Board, describeFinding } from '@yurtle-kanban/board';
import type { FileTriples } from '@yurtle-kanban/graph';
import type { BoardStore } from '@yurtle-kanban/store';
import { asKanbanError, statIfPresent, withCheckout } from '@yurtle-kanban/store';
import { Table } from '@yurtle-kanban/store/cache';
import { realPath } from '@yurtle-kanban/system';
import { decode, type Fault } from '@yurtle-kanban/yurtle/text';

const ONTOLOGIES_FOLDER = '.kanban/ontologies/';

interface Documents {
  readonly documents: Map<string, FileTriples>;
  /** Changes whenever one of them does. */
  readonly version: string;
}

/** Reads the files that `graph.include`, the ontologies folder and plugins add to the graph. */
export class DocumentReader {
  readonly #store: BoardStore;
  #table: Table<{ triples: FileTriples; faults: Fault[] }> | undefined;
  #reported = new Set<string>();

  constructor(store: BoardStore) {
    this.#store = store;
  }

  async read(given: Board): Promise<Documents> {
    const hasOntologies = given.snapshot.list(ONTOLOGIES_FOLDER).length > 0;
    const globs = [...given.config.graph.include, ...(hasOntologies ? [ONTOLOGIES_FOLDER] : [])];
    const documents = new Map<string, FileTriples>();
    const { ontologies = [] } = given.config.additions ?? {};
    const ofPlugins = new Map(ontologies.map((file) => [relative(given.root, file).replaceAll(sep, '/'), file]));
    if (globs.length + ofPlugins.size === 0) return { documents, version: '' };

    const board = given.config.sync.ownBranch ? new Board({ ...given.source, snapshot: withCheckout(given) }) : given;
    const { paths, warnings } = await findDocuments(board, globs);
    const { blobHash } = await import('@yurtle-kanban/git/hash');
    this.#table ??= new Table(join(this.#store.project.cacheFolder, 'graph-documents'));
    const keys: string[] = [];
    board.snapshot.prefetch?.(paths);
    for (const path of new Set([...paths, ...ofPlugins.keys()])) {
      try {
        const file = ofPlugins.get(path);
        const bytes = file ? readFileSync(file) : board.readBytes({ path });
        const key = `${blobHash(bytes)} ${path}`;
        const known = this.#table.get(key);
        const read =
          known ?? (await import('@yurtle-kanban/graph/files')).readDocumentTriples(path, decode(bytes).text);
        if (!known) this.#table.set(key, read);
        keys.push(key);
        documents.set(path, read.triples);
        for (const fault of read.faults) warnings.push(describeFinding(fault));
      } catch (error) {
        const expected = asKanbanError(error);
        if (!expected) throw error;
        warnings.push(`${path} is left out of the graph. ${expected.message}`);
      }
    }
    this.#table.save(() => keys);
    for (const warning of warnings) if (!this.#reported.has(warning)) this.#store.warn(warning);
    this.#reported = new Set(warnings);
    return { documents, version: keys.join('\n') };
  }
}

async function findDocuments(board: Board, globs: readonly string[]): Promise<{ paths: string[]; warnings: string[] }> {
  const { includedPaths } = await import('@yurtle-kanban/graph/included');
  const byGlob = includedPaths(globs, (folder) =>
    leadsBack(resolve(board.root, folder)) ? [] : board.snapshot.list(folder),
  );
  const itemPaths = new Set([...board.handles, ...board.archivedHandles].map(({ path }) => path));
  const idle = board.config.graph.include.filter((glob) => byGlob.get(glob)?.length === 0);
  return {
    paths: [...new Set([...byGlob.values()].flat())].filter((path) => !itemPaths.has(path)),
    warnings: idle.map((glob) => `graph.include: ${glob} matches no Markdown or Turtle file`),
  };
}

/** Whether a symbolic link has led to a folder that is already on the way there. */
function leadsBack(folder: string): boolean {
  if (!statIfPresent(folder)) return false;
  const real = realPath(folder);
  if (real === folder) return false;
  for (
    let below = folder, above = resolve(folder, '..');
    above !== below;
    below = above, above = resolve(above, '..')
  ) {
    if (realPath(above) === real) return true;
  }
  return false;
}
