import { readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { KanbanError, unknownChoice } from '@yurtle-kanban/board';
import {
  MAX_SOURCE_BYTES,
  type PlanOptions,
  type ReadOptions,
  readBacklogMd,
  readTrackerFile,
  type Tracker,
} from '@yurtle-kanban/importers';
import type { BoardStore, WriteOptions } from '@yurtle-kanban/store';
import { backlogFiles } from './backlog-folder.ts';

const IMPORT_FORMATS = ['backlog-md', 'beads', 'github', 'csv'] as const;

export type ImportFormat = (typeof IMPORT_FORMATS)[number];

export interface ImportOptions extends ReadOptions, Omit<PlanOptions, 'source'>, WriteOptions {
  /** A name that tells this tracker from others of its format whose IDs may be the same. */
  source?: string | undefined;
}

export function requireImportFormat(format: string): ImportFormat {
  const known = IMPORT_FORMATS.find((each) => each === format);
  if (known) return known;
  throw unknownChoice('format', format, IMPORT_FORMATS);
}

/** `from` is a path from the opened folder, or the bytes of a file. */
export function loadTracker(
  store: BoardStore,
  format: ImportFormat,
  from: string | Uint8Array,
  options: ReadOptions,
): Tracker {
  const tracker = readTracker(format, typeof from === 'string' ? resolve(store.project.start, from) : from, options);
  refuseIfNothingFits(tracker, format);
  return tracker;
}

export function sourceBytes(store: BoardStore, from: string | Uint8Array): Uint8Array {
  return typeof from === 'string' ? readSource(resolve(store.project.start, from)) : from;
}

function readTracker(format: ImportFormat, from: string | Uint8Array, options: ReadOptions): Tracker {
  if (format !== 'backlog-md')
    return readTrackerFile(format, typeof from === 'string' ? readSource(from) : from, options);
  if (typeof from === 'string') return readBacklogMd(backlogFiles(from));
  throw new KanbanError('invalid_input', 'A Backlog.md board is a folder: give its path');
}

function readSource(file: string): Uint8Array {
  const stats = statSync(file);
  if (stats.isDirectory())
    throw new KanbanError('invalid_input', `${file} is a folder`, { hint: 'Name the exported file.' });
  if (stats.size <= MAX_SOURCE_BYTES) return readFileSync(file);
  throw new KanbanError('limit_exceeded', `${file} is larger than the limit of ${MAX_SOURCE_BYTES / 2 ** 20} MiB`, {
    hint: 'Export it in parts, and import them one after the other.',
  });
}

/** A source of which nothing can be read is most likely of another format. */
export function refuseIfNothingFits({ records, skipped }: Tracker, format: string): void {
  const [first] = skipped;
  if (records.length > 0 || !first) return;
  throw new KanbanError('invalid_input', `No record can be imported as ${format}. ${first.place}: ${first.reason}`, {
    details: { skipped },
  });
}
