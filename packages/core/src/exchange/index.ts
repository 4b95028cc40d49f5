export { EXPORT_FORMATS, type ExportFormat } from '@yurtle-kanban/exporters/formats';
export type { ImportReport } from '@yurtle-kanban/importers';
export type { ExchangeArea } from './area.ts';
export type { ExportFileOptions, ExportOptions, ExportResult } from './export.ts';
export type { ImportFormat, ImportOptions } from './import.ts';
