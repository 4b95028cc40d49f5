import { deleteRef } from './branches.ts';
import { query } from './query.ts';
import type { Repository } from './repository.ts';
import { git } from './run.ts';
import { quoted } from './syntax.ts';

const SCRATCH_REF = 'refs/yurtle-kanban/copy';
const FORMAT = '--format=%H%x00%P%x00%an <%ae> %ad%x00%cn <%ce> %cd%x00%B';
const LOG = ['log', '-z', '--reverse', '--topo-order', '--parents', '--raw', '--no-abbrev', '--no-renames', '--root'];
const STYLE = [
  '--diff-merges=first-parent',
  '--date=raw',
  '--encoding=UTF-8',
  '--no-show-signature',
  '--no-follow',
  FORMAT,
];

/**
 * Copies the commits that changed files in these folders, with their authors, dates and messages, into a history that
 * holds nothing else. `placeOf` gives a file's path there, or undefined to leave it out. Gives the last copy.
 */
export async function copyHistory(
  repository: Repository,
  commit: string,
  folders: readonly string[],
  placeOf: (path: string) => string | undefined,
): Promise<string | undefined> {
  const paths = folders.map((folder) => folder || '.');
  const fields = query(repository, [...LOG, ...STYLE, commit, '--', ...paths])
    .toString()
    .split('\0');
  /** For each commit, the mark of its copy, or of the nearest copy before it. */
  const marks = new Map<string, number | undefined>();
  const stream: string[] = [];
  let last: number | undefined;
  for (let index = 0; index < fields.length - 1; ) {
    const [hash = '', parents = '', author, committer, message = ''] = fields.slice(index, index + 5);
    const changes: string[] = [];
    for (index += 5; /^\n?:/.test(fields[index] ?? ''); index += 2) {
      const [, mode = '', , blob] = (fields[index] ?? '').split(' ');
      const place = placeOf(fields[index + 1] ?? '');
      if (place !== undefined)
        changes.push(mode.startsWith('100') ? `M ${mode} ${blob} ${quoted(place)}` : `D ${quoted(place)}`);
    }
    const [first, ...others] = parents.split(' ').map((parent) => marks.get(parent));
    const merged = [...new Set(others)].filter((mark) => mark !== undefined && mark !== first);
    last = changes.length + merged.length > 0 ? stream.length + 1 : first;
    marks.set(hash, last);
    if (last === first) continue;
    const lines = [
      `reset ${SCRATCH_REF}\ncommit ${SCRATCH_REF}\nmark :${last}\nauthor ${author}\ncommitter ${committer}`,
      `data ${Buffer.byteLength(message)}\n${message}`,
      ...(first ? [`from :${first}`] : []),
      ...merged.map((mark) => `merge :${mark}`),
      ...changes,
    ];
    stream.push(`${lines.join('\n')}\n\n`);
  }
  if (!last) return undefined;
  const input = `${stream.join('')}get-mark :${last}\n`;
  const copy = await git(repository.topLevel, ['fast-import', '--quiet', '--force', '--date-format=raw-permissive'], {
    input,
  });
  await deleteRef(repository, SCRATCH_REF);
  return copy;
}
