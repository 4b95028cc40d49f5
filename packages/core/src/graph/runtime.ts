import { SparqlEngine } from '@yurtle-kanban/graph';
import type { BoardStore } from '../store.ts';
import { GraphLoader } from './loader.ts';

interface Runtime {
  readonly engine: SparqlEngine;
  readonly graphs: GraphLoader;
}

const runtimes = new WeakMap<BoardStore, Runtime>();

/** An engine's thread would outlive the service that started it. */
const cleanup = new FinalizationRegistry<SparqlEngine>((engine) => engine.close());

/** What a service keeps from one query to the next. */
export function runtimeOf(store: BoardStore): Runtime {
  const known = runtimes.get(store);
  if (known) return known;
  const runtime = { engine: new SparqlEngine(), graphs: new GraphLoader(store) };
  runtimes.set(store, runtime);
  cleanup.register(store, runtime.engine);
  return runtime;
}
