import { join } from 'node:path';
import { readCachedJson, writeCachedJson } from '../cache/cache-file.ts';
import type { OwnBranch } from './branch.ts';
import { type Outbox, type Slot, waiting } from './outbox.ts';
import type { PendingFile } from './source.ts';

/** What the waiting writes would do to one commit. It is cached, so that a read runs no operation. */
export interface Preview {
  files: PendingFile[];
  ids: [Slot, string][];
  /** The items that they are about. */
  items: string[];
  /** Why some of them would be refused. */
  objections: string[];
}

export function cachedPreview(branch: OwnBranch, tip: string, outbox: Outbox): Preview | undefined {
  const known = readCachedJson<Preview & { key: string }>(join(branch.cacheFolder, 'preview'));
  return known?.key === previewKey(tip, outbox) ? known : undefined;
}

export function cachePreview(branch: OwnBranch, tip: string, outbox: Outbox, preview: Preview): void {
  writeCachedJson(join(branch.cacheFolder, 'preview'), { ...preview, key: previewKey(tip, outbox) });
}

export function previewKey(tip: string, outbox: Outbox): string {
  return [tip, outbox.entries.length, ...waiting(outbox).map(({ key }) => key)].join(' ');
}
