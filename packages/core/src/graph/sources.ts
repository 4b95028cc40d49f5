import { readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Board, KanbanError } from '@yurtle-kanban/board';
import {
  Graph,
  joinBoards,
  listedTriples,
  type NamedGraph,
  type OutsideSource,
  type PreparedQuery,
  type TripleSource,
} from '@yurtle-kanban/graph';
import { BoardStore, findProject, statIfPresent } from '@yurtle-kanban/store';
import { graphOf } from './loader.ts';

interface Folder {
  /** As the user wrote it. */
  readonly place: string;
  readonly path: string;
  readonly name: string | undefined;
}

/** One graph of the board, other projects and Turtle files, and the sources that only Comunica can read. */
export async function openSources(
  store: BoardStore,
  board: Board,
  sources: readonly string[],
  query: PreparedQuery,
): Promise<{ graph: Graph; outside: OutsideSource[] }> {
  const folders: Folder[] = [];
  const files: TripleSource[] = [];
  const outside: OutsideSource[] = [];
  for (const source of new Set(sources)) {
    const [, name, place = source] = /^([\w.-]+)=(.+)$/s.exec(source) ?? [];
    const path = resolve(store.project.start, place);
    if (/^https?:\/\//i.test(place) && URL.canParse(place)) outside.push({ url: place });
    else if (!statIfPresent(path)) throw noSuchSource(place);
    else if (!statIfPresent(path)?.isFile()) folders.push({ place, path, name });
    else if (/\.(?:ttl|nt)$/i.test(place)) files.push(await readTurtleFile(place, path, `source${files.length}`));
    else outside.push({ name: place, text: readFileSync(path, 'utf8'), base: pathToFileURL(path).href });
  }
  // What a query cannot see of a board rests on only items having an ID, which other data need not respect.
  const scope = files.length + outside.length === 0 ? query : undefined;
  const home = { name: basename(store.project.root), graph: await graphOf(store, board, scope) };
  const boards = joinBoards(home, await openProjects(store, home.name, folders, scope));
  return { graph: new Graph([...boards.sources, ...files]), outside };
}

async function openProjects(
  store: BoardStore,
  ownName: string,
  folders: readonly Folder[],
  query: PreparedQuery | undefined,
): Promise<NamedGraph[]> {
  const roots = new Set([store.project.root]);
  const projects: NamedGraph[] = [];
  for (const { place, path, name: givenName } of folders) {
    const project = findProject(path, store.env);
    // A shell pattern such as ../* also names this project.
    if (roots.has(project.root)) continue;
    roots.add(project.root);
    const name = givenName ?? basename(project.root);
    if (name === ownName || projects.some((other) => other.name === name)) {
      throw new KanbanError('invalid_input', `Two projects are called ${name}`, {
        hint: `Name this one: --source NAME=${place}`,
      });
    }
    const options = { env: store.env, onWarning: (message: string) => store.warn(`${name}: ${message}`) };
    const other = new BoardStore(project, options, {
      ...store.collaborators,
      syncInBackground: () => undefined,
      withPlugins: undefined,
    });
    const board = await other.read();
    if (!board.exists) throw new KanbanError('not_found', `There is no board in ${place}`);
    projects.push({ name, graph: await graphOf(other, board, query) });
  }
  return projects;
}

async function readTurtleFile(place: string, path: string, label: string): Promise<TripleSource> {
  const { readTurtle } = await import('@yurtle-kanban/graph/files');
  const text = readFileSync(path, 'utf8');
  try {
    return listedTriples(readTurtle(text, pathToFileURL(path).href, label));
  } catch (cause) {
    throw new KanbanError('invalid_input', `${place} is not valid Turtle: ${(cause as Error).message}`, { cause });
  }
}

function noSuchSource(place: string): KanbanError {
  return new KanbanError('not_found', `No such source: ${place}`, {
    hint: "A source is another project's folder, an RDF file or the URL of a SPARQL endpoint.",
  });
}
