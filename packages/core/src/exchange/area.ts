import type { ExportFormat } from '@yurtle-kanban/exporters/formats';
import type { ImportReport } from '@yurtle-kanban/importers';
import type { BoardStore, WriteResult } from '@yurtle-kanban/store';
import { withKanbanErrors } from '@yurtle-kanban/store';
import type { ExportFileOptions, ExportOptions, ExportResult } from './export.ts';
import type { ImportFormat, ImportOptions } from './import.ts';

/** Takes a board out in other formats, and brings other trackers in. Paths are relative to the opened folder. */
export class ExchangeArea {
  readonly #store: BoardStore;

  constructor(store: BoardStore) {
    this.#store = store;
  }

  export(format: ExportFormat, options: ExportOptions = {}): Promise<string> {
    return withKanbanErrors(async () => (await import('./export.ts')).exportText(this.#store, format, options));
  }

  /** Writes the export, unless the file already says the same. */
  exportTo(file: string, format: ExportFormat, options: ExportFileOptions = {}): Promise<ExportResult> {
    return withKanbanErrors(async () => (await import('./export.ts')).exportFile(this.#store, file, format, options));
  }

  /** Adds every record that is not on the board yet, or none. `from` is a path, or the bytes of a file. */
  import(
    format: ImportFormat,
    from: string | Uint8Array,
    options: ImportOptions = {},
  ): Promise<WriteResult<ImportReport>> {
    return withKanbanErrors(async () =>
      (await import('./import.ts')).importTracker(this.#store, format, from, options),
    );
  }
}
