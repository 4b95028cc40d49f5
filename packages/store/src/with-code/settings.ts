import type { Config } from '@yurtle-kanban/board';
import type { WriteOptions } from '../write/result.ts';

/** Whether the remote's board is the one that counts, rather than the checkout's. */
export function isShared({ sync }: Config): boolean {
  return sync.push || sync.branch !== null;
}

export function isPushed({ sync }: Config, options: WriteOptions): boolean {
  return options.push ?? (sync.push && options.commit !== false);
}
