import { type Board, KanbanError, type Snapshot } from '@yurtle-kanban/board';
import { type FileChange, textFile, withPluginNamed } from '@yurtle-kanban/board/operations';
import { isDeviceName } from '@yurtle-kanban/system/names';
import type { StorageService } from '../api/services.ts';
import type { ReadyPlugin } from '../survey/model.ts';
import { readValues } from '../survey/values.ts';
import { reading, writing } from './changes.ts';
import type { Core } from './core.ts';

const MOST_BYTES = 8 * 2 ** 20;
/** A key is a path that means the same on every system. */
const KEY_PART = /^[a-z\d_](?:[a-z\d_.-]*[a-z\d_-])?$/;

export function storageService(
  core: Core,
  { source, manifest }: ReadyPlugin,
  checked: (text: string) => string,
): StorageService {
  const folder = `.kanban/storage/${manifest.name}/`;
  const pathOf = (key: string): string => `${folder}${requireKey(key)}.json`;
  const save = (message: string, filesFor: (board: Board) => FileChange[]): Promise<void> =>
    writing(core, ({ board }) => ({ files: filesFor(board), message, summary: message }));
  return {
    get: (key) => reading(core, ({ snapshot }) => readValue(snapshot, pathOf(key))),
    entries: (prefix = '') =>
      reading(core, ({ snapshot }) => {
        const paths = filesBelow(snapshot, folder).filter((path) => path.startsWith(folder + prefix));
        snapshot.prefetch?.(paths);
        return new Map(paths.map((path) => [path.slice(folder.length, -'.json'.length), readValue(snapshot, path)]));
      }),
    async set(key, value) {
      const path = pathOf(key);
      checked(key);
      const file =
        value === undefined ? { path, content: null } : textFile(path, `${checked(jsonOf(key, value, 2))}\n`);
      await save(`Store ${key} for ${manifest.name}`, ({ snapshot }) =>
        JSON.stringify(value) === storedJson(snapshot, path) ? [] : [file],
      );
    },
    saveSettings: (changes) =>
      save(`Set up the plugin ${manifest.name}`, (board) => {
        checked(JSON.stringify(changes));
        const settings = { ...board.config.plugins.find((each) => each.source === source)?.settings, ...changes };
        const read = readValues(manifest.settings, settings);
        if ('complaint' in read) throw new KanbanError('invalid_input', `The setting ${read.key} ${read.complaint}`);
        return withPluginNamed(board, source, changes);
      }),
  };
}

export function jsonOf(key: string, value: unknown, indent?: number): string {
  const json: string | undefined = JSON.stringify(value, null, indent);
  if (json === undefined) throw new KanbanError('invalid_input', `The value of ${key} is no JSON`);
  if (Buffer.byteLength(json) <= MOST_BYTES) return json;
  throw new KanbanError(
    'limit_exceeded',
    `The value of ${key} is larger than the limit of ${MOST_BYTES / 2 ** 20} MiB`,
  );
}

function requireKey(key: string): string {
  if (
    typeof key === 'string' &&
    key.length <= 150 &&
    key.split('/').every((part) => KEY_PART.test(part) && !isDeviceName(part))
  )
    return key;
  throw new KanbanError('invalid_input', `${JSON.stringify(key)} cannot be a key of the storage`, {
    hint: 'Use at most 150 lower-case letters, digits, dots, dashes and slashes, as in issues/42.',
  });
}

function readValue<Value>(snapshot: Snapshot, path: string): Value {
  const bytes = snapshot.read(path);
  try {
    return bytes && JSON.parse(new TextDecoder().decode(bytes));
  } catch (cause) {
    throw new KanbanError('unreadable', `${path} is no JSON`, {
      hint: 'Mend the file, or restore it from git.',
      cause,
    });
  }
}

/** Null for a damaged file, which any value may replace. */
function storedJson(snapshot: Snapshot, path: string): string | undefined | null {
  try {
    return JSON.stringify(readValue(snapshot, path));
  } catch {
    return null;
  }
}

function filesBelow(snapshot: Snapshot, folder: string): string[] {
  return snapshot
    .list(folder)
    .flatMap((name) => (name.endsWith('/') ? filesBelow(snapshot, folder + name) : folder + name))
    .filter((path) => path.endsWith('.json'));
}
