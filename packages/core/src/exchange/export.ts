import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, relative, resolve } from 'node:path';
import { type Board, KanbanError, unknownChoice } from '@yurtle-kanban/board';
import { EXPORT_FORMATS, type ExportFormat, exportBoard, isSameExport } from '@yurtle-kanban/exporters';
import { remoteAddress } from '@yurtle-kanban/git/read';
import type { BoardStore } from '@yurtle-kanban/store';
import { statIfPresent } from '@yurtle-kanban/store';

export interface ExportOptions {
  /** By default the board that holds the opened folder, else the default board. RDF formats hold every board. */
  board?: string | undefined;
  /** Where the work trail of `expedition-index` starts. */
  minId?: number | undefined;
}

export interface ExportFileOptions extends ExportOptions {
  /** Only find out whether the file is stale. */
  check?: boolean | undefined;
}

export interface ExportResult {
  /** Absolute. */
  file: string;
  /** The file was missing, or differed by more than the time of its making. */
  stale: boolean;
}

export async function exportText(
  store: BoardStore,
  board: Board,
  named: string,
  options: ExportOptions,
): Promise<string> {
  const added = board.config.additions?.exporters ?? [];
  if (added.includes(named))
    return (await import('../plugins/exchange.ts')).exportWithPlugin(store, board, named, options.board);
  const format = EXPORT_FORMATS.find((each) => each === named);
  if (!format) throw unknownChoice('format', named, [...EXPORT_FORMATS, ...added]);
  return exportBoard(board, {
    format,
    board: options.board ?? store.currentBoardName(board),
    minId: options.minId,
    now: store.now(),
    project: () => projectName(store, board),
    warn: (message) => store.warn(message),
    derive: (derivation, items) => store.derived.of(derivation, board, items),
    quads: async () => {
      if (options.board === undefined || board.config.boards.length === 1)
        return (await import('../graph/views.ts')).allQuads(store, board);
      throw new KanbanError(
        'invalid_input',
        `A ${format} export is the graph of all boards, and cannot be cut to one`,
        {
          hint: 'Leave out --board, or pick the triples with: yurtle-kanban query --sparql "CONSTRUCT ..."',
        },
      );
    },
  });
}

export async function exportFile(
  store: BoardStore,
  board: Board,
  path: string,
  format: string,
  options: ExportFileOptions,
): Promise<ExportResult> {
  const file = resolve(store.project.start, path);
  const fresh = await exportText(store, board, format, options);
  const saved = statIfPresent(file)?.isFile() ? readFileSync(file, 'utf8') : undefined;
  const stale = saved === undefined || !isSameExport(format as ExportFormat, saved, fresh);
  if (stale && !options.check) {
    checkDestination(board, file);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, fresh);
  }
  return { file, stale };
}

function checkDestination({ handles, archivedHandles, root }: Board, file: string): void {
  const item = [...handles, ...archivedHandles].find(({ path }) => resolve(root, path) === file);
  if (item) throw new KanbanError('refused', `${item.path} is the file of ${item.id}`, { hint: 'Name another file.' });
}

/** The same in every clone, whether it fetches over SSH or HTTPS. Without a remote it is the folder's name. */
function projectName({ project: { root, repository } }: BoardStore, board: Board): string {
  const address = repository && remoteAddress(repository, board.config.sync.remote);
  if (!address) return basename(root);
  const parts = address
    .toLowerCase()
    .replace(/(\.git)?\/*$/, '')
    .split(/[\\/:@]/);
  return [...parts.slice(-2), ...relative(repository.topLevel, root).split(/[\\/]/)].filter(Boolean).join('/');
}
