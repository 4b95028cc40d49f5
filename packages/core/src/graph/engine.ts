import { SparqlEngine } from '@yurtle-kanban/graph/engine';
import type { BoardStore } from '@yurtle-kanban/store';

const engines = new WeakMap<BoardStore, SparqlEngine>();

/** An engine's thread would outlive the service that started it. */
const cleanup = new FinalizationRegistry<SparqlEngine>((engine) => engine.close());

/** The engine that a service keeps from one query to the next. */
export function engineOf(store: BoardStore): SparqlEngine {
  const known = engines.get(store);
  if (known) return known;
  const engine = new SparqlEngine();
  engines.set(store, engine);
  cleanup.register(store, engine);
  return engine;
}
