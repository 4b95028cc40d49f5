// Plugins run the catalogue's entries and entries run plugins, so neither imports the other: `openStore` joins them.
import type { Core, Host } from '@yurtle-kanban/plugins/host';
import type { Surroundings } from '@yurtle-kanban/plugins/survey';
import type { Collaborators, StoreContext } from '@yurtle-kanban/store';

interface Wiring {
  surroundings(): Promise<Surroundings>;
  core(): Promise<Core>;
  /** Only once a plugin has been used. */
  host?: Promise<Host>;
}

/** By a store's collaborators, which a key's view of that store shares. */
const wirings = new WeakMap<Collaborators, Wiring>();

export function wire({ collaborators }: StoreContext, wiring: Wiring): void {
  wirings.set(collaborators, wiring);
}

export function wiringOf({ collaborators }: StoreContext): Wiring {
  return wirings.get(collaborators) as Wiring;
}
