import type { KanbanService, WriteOptions } from '@yurtle-kanban/core';
import type { ChangeFeed } from '@yurtle-kanban/core/live';
import type { Door } from './access/door.ts';
import type { Exposure } from './access/exposure.ts';
import type { Sharing } from './access/sharing.ts';
import type { Stopping } from './http/stopping.ts';

export interface WritePolicy extends Pick<WriteOptions, 'commit' | 'push'> {
  readOnly?: boolean | undefined;
}

/** What the routes work with. */
export interface Backend {
  /** The whole board, with no key asked. A route for clients takes `c.var.service` instead. */
  service: KanbanService;
  exposure: Exposure;
  /** Undefined on a server that asks for no keys. */
  door: Door | undefined;
  sharing: Sharing;
  changes: ChangeFeed;
  policy: WritePolicy;
  stopping: Stopping;
  /** Tells whoever started the server. */
  warn(message: string): void;
}
