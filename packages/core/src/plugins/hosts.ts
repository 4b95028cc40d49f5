import type { Host } from '@yurtle-kanban/plugins/host';
import type { Collaborators } from '@yurtle-kanban/store';

/** Only a store that has used a plugin has one. It goes by the store's collaborators, which a key's view of it shares. */
export const hosts: WeakMap<Collaborators, Host> = new WeakMap();
