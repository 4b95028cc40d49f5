import { SparqlEngine } from '@yurtle-kanban/graph';
import type { BoardStore } from '../store.ts';
import { GraphLoader } from './loader.ts';

interface Session {
  readonly engine: SparqlEngine;
  readonly graphs: GraphLoader;
}

const sessions = new WeakMap<BoardStore, Session>();

/** An engine's thread would outlive the service that started it. */
const cleanup = new FinalizationRegistry<SparqlEngine>((engine) => engine.close());

/** What a service keeps from one query to the next. */
export function sessionOf(store: BoardStore): Session {
  const known = sessions.get(store);
  if (known) return known;
  const session = { engine: new SparqlEngine(), graphs: new GraphLoader(store) };
  sessions.set(store, session);
  cleanup.register(store, session.engine);
  return session;
}
