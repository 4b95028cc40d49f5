import type { KanbanService, WriteOptions } from '@yurtle-kanban/core';
import type { ChangeFeed } from '@yurtle-kanban/core/live';

export interface WritePolicy extends Pick<WriteOptions, 'commit' | 'push'> {
  readOnly?: boolean | undefined;
}

/** What the routes work with. */
export interface Backend {
  service: KanbanService;
  changes: ChangeFeed;
  policy: WritePolicy;
  /** Tells whoever started the server. */
  warn(message: string): void;
}
