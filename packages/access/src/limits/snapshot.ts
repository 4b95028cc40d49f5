import { type Config, folderOf, idKey, isInside, type Snapshot } from '@yurtle-kanban/board';
import { attachmentFolder } from '@yurtle-kanban/board/operations';
import { decode } from '@yurtle-kanban/yurtle';

const TEMPLATES = '.kanban/templates/';

/** Only these items' files, the attachments that they link to, folders named for them such as runs, and templates. */
export function limitedSnapshot(
  whole: Snapshot,
  config: Config,
  files: readonly { path: string; bytes?: Uint8Array }[],
  items: readonly { id: string }[],
): Snapshot {
  const own = new Map(files.map(({ path, bytes }) => [path, bytes]));
  const ids = new Set(items.map(({ id }) => idKey(id)));
  const folders = new Set([...own.keys()].map(folderOf));
  const attachments = config.boards.map(attachmentFolder);
  let linked: Set<string> | undefined;

  const shows = (path: string): boolean => {
    if (own.has(path)) return true;
    const parts = path.split('/');
    if (parts.includes('..')) return false;
    if (isInside(TEMPLATES, path)) return true;
    if (path.endsWith('/') && [...folders].some((folder) => folder.startsWith(path))) return true;
    if (!attachments.includes(folderOf(path)))
      return !path.endsWith('.md') && parts.slice(0, -1).some((name) => /\d/.test(name) && ids.has(idKey(name)));
    linked ??= attachmentsIn([...own.keys()].map(read));
    return linked.has(parts.at(-1) as string);
  };
  const read = (path: string): Uint8Array | undefined =>
    shows(path) ? (own.get(path) ?? whole.read(path)) : undefined;
  return {
    read,
    list: (folder) => whole.list(folder).filter((name) => shows(folder + name)),
    prefetch: (paths) => whole.prefetch?.(paths),
  };
}

/** The names that these files link to. */
export function attachmentsIn(files: readonly (Uint8Array | undefined)[]): Set<string> {
  const texts = files.map((bytes) => (bytes ? decode(bytes).text : ''));
  return new Set(texts.flatMap((text) => text.match(/(?<=attachments\/)[^\s()<>/]+/g) ?? []));
}
