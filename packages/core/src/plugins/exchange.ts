import { type Board, filterItems, KanbanError } from '@yurtle-kanban/board';
import { decodeSource, type ReadOptions, type Tracker, trackerOfItems } from '@yurtle-kanban/importers';
import { asJson, type Loaded, within } from '@yurtle-kanban/plugins/host';
import { isReady, type Manifest } from '@yurtle-kanban/plugins/survey';
import type { BoardStore } from '@yurtle-kanban/store';
import { refuseIfNothingFits, sourceBytes } from '../exchange/import.ts';
import { pluginsOf } from './survey.ts';
import { usePlugin } from './use.ts';

export async function exportWithPlugin(
  store: BoardStore,
  board: Board,
  format: string,
  boardName: string | undefined,
): Promise<string> {
  const plugin = await pluginWith(store, ({ exporters }) => exporters.includes(format), board);
  const items = asJson(board, filterItems(board, { board: boardName }));
  const text = await within({ entry: 'export', options: {}, board, onlyReads: `The exporter ${format}` }, () =>
    plugin.call((context, { exporters }) => exporters?.[format]?.(context, items)),
  );
  if (typeof text === 'string') return plugin.withoutSecrets(text);
  throw new KanbanError('refused', `The exporter ${format} of the plugin ${plugin.name} should give text`);
}

export async function readWithPlugin(
  store: BoardStore,
  format: string,
  from: string | Uint8Array,
  { encoding }: ReadOptions,
): Promise<Tracker> {
  const plugin = await pluginWith(store, ({ importers }) => Object.hasOwn(importers, format));
  const { text, warnings } = decodeSource(sourceBytes(store, from), encoding);
  const items = await within({ entry: `import.${format}`, options: {}, onlyReads: `The importer ${format}` }, () =>
    plugin.call((context, { importers }) => importers?.[format]?.read(context, text)),
  );
  const json = await plugin.asJson(items);
  if (!Array.isArray(json))
    throw new KanbanError('refused', `The importer ${format} of the plugin ${plugin.name} should give a list of items`);
  const tracker = { ...trackerOfItems(json), warnings };
  refuseIfNothingFits(tracker, format);
  return tracker;
}

async function pluginWith(store: BoardStore, has: (manifest: Manifest) => boolean, board?: Board): Promise<Loaded> {
  const plugins = await pluginsOf(store, board?.config ?? (await store.config()));
  const found = plugins.filter(isReady).find(({ manifest }) => has(manifest));
  if (found) return usePlugin(store, found.manifest.name, board);
  throw new KanbanError('unavailable', 'The plugin for this format is off', {
    hint: 'See: yurtle-kanban plugins list',
  });
}
