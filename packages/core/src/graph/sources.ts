import { readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { KanbanError } from '@yurtle-kanban/board';
import { type Graph, joinBoards, type NamedGraph, type OutsideSource, type PreparedQuery } from '@yurtle-kanban/graph';
import { findProject } from '../project.ts';
import { statIfPresent } from '../sources/folder.ts';
import { BoardStore } from '../store.ts';
import { graphOf } from './loader.ts';

/** Joins other projects' boards to a graph, and gathers the sources that are no boards. */
export async function openSources(
  store: BoardStore,
  own: Graph,
  sources: readonly string[],
  query: PreparedQuery,
): Promise<{ graph: Graph; outside: OutsideSource[] }> {
  const home = { name: basename(store.project.root), graph: own };
  const roots = new Set([store.project.root]);
  const boards: NamedGraph[] = [];
  const outside: OutsideSource[] = [];
  for (const source of new Set(sources)) {
    const [, givenName, place = source] = /^([\w.-]+)=(.+)$/s.exec(source) ?? [];
    const path = resolve(store.project.start, place);
    if (/^https?:\/\//i.test(place) && URL.canParse(place)) outside.push({ url: place });
    else if (!statIfPresent(path)) throw noSuchSource(place);
    else if (statIfPresent(path)?.isFile())
      outside.push({ name: place, text: readFileSync(path, 'utf8'), base: pathToFileURL(path).href });
    else {
      const project = findProject(path, store.env);
      // A shell pattern such as ../* also names this project.
      if (roots.has(project.root)) continue;
      roots.add(project.root);
      const name = givenName ?? basename(project.root);
      if ([home, ...boards].some((other) => other.name === name)) {
        throw new KanbanError('invalid_input', `Two projects are called ${name}`, {
          hint: `Name this one: --source NAME=${place}`,
        });
      }
      const other = new BoardStore(project, {
        env: store.env,
        onWarning: (message) => store.warn(`${name}: ${message}`),
      });
      const board = await other.read();
      if (!board.exists) throw new KanbanError('not_found', `There is no board in ${place}`);
      boards.push({ name, graph: await graphOf(other, board, query) });
    }
  }
  return { graph: joinBoards(home, boards), outside };
}

function noSuchSource(place: string): KanbanError {
  return new KanbanError('not_found', `No such source: ${place}`, {
    hint: "A source is another project's folder, an RDF file or the URL of a SPARQL endpoint.",
  });
}
