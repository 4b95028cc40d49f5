import { KanbanError } from '@yurtle-kanban/board';
import { decodeSource } from './decode-source.ts';
import type { Tracker } from './record.ts';
import { readBeads } from './sources/beads.ts';
import { type CsvOptions, readCsv } from './sources/csv.ts';
import { readGitHub } from './sources/github.ts';

const READERS = { beads: readBeads, github: readGitHub, csv: readCsv };

export interface ReadOptions extends CsvOptions {
  /** The code page of a file that is neither Unicode nor Windows-1252. */
  encoding?: string | undefined;
}

/** Reads a tracker that is kept in, or was exported to, one file. */
export function readTrackerFile(format: keyof typeof READERS, bytes: Uint8Array, options: ReadOptions = {}): Tracker {
  const { text, warnings } = decodeSource(bytes, options.encoding);
  if (text.trim() === '') throw new KanbanError('invalid_input', 'The file is empty');
  try {
    const tracker = READERS[format](text, options);
    return { ...tracker, warnings: [...warnings, ...tracker.warnings] };
  } catch (cause) {
    if (!(cause instanceof KanbanError) || warnings.length === 0) throw cause;
    // A wrong code page may be the real cause.
    throw new KanbanError(cause.code, cause.message, {
      hint: [cause.hint, ...warnings].filter(Boolean).join(' '),
      cause,
    });
  }
}
