import type { ExportFormat } from '@yurtle-kanban/exporters/formats';
import type { ImportReport } from '@yurtle-kanban/importers';
import type { WriteResult } from '@yurtle-kanban/store';
import { splitOptions } from '@yurtle-kanban/store';
import type { Backing } from '../backing.ts';
import { Methods } from '../catalogue/methods.ts';
import type { ExportFileOptions, ExportOptions, ExportResult } from './export.ts';
import type { ImportFormat, ImportOptions } from './import.ts';

/** Takes a board out in other formats, and brings other trackers in. Paths are relative to the opened folder. */
export class ExchangeArea {
  readonly #run: Methods;

  constructor(backing: Backing) {
    this.#run = new Methods(backing);
  }

  export(format: ExportFormat, options: ExportOptions = {}): Promise<string> {
    return this.#run.answer('export', { ...options, format });
  }

  /** Writes the export, unless the file already says the same. */
  exportTo(file: string, format: ExportFormat, options: ExportFileOptions = {}): Promise<ExportResult> {
    return this.#run.answer('export.file', { ...options, format, output: file });
  }

  /** Adds every record that is not on the board yet, or none. `from` is a path, or the bytes of a file. */
  async import(
    format: ImportFormat,
    from: string | Uint8Array,
    options: ImportOptions = {},
  ): Promise<WriteResult<ImportReport>> {
    const [{ onProgress, ...input }, writeOptions] = splitOptions(options);
    const name = `import.${(await import('./import.ts')).requireImportFormat(format)}` as const;
    return this.#run.answer(name, { ...input, from }, { ...writeOptions, onProgress });
  }
}
