import type { Host } from '@yurtle-kanban/plugins/host';
import type { BoardStore } from '@yurtle-kanban/store';

/** Only a store that has used a plugin has one. */
export const hosts: WeakMap<BoardStore, Host> = new WeakMap();
