export { type ExportRequest, exportBoard } from './export-board.ts';
export { EXPORT_FORMATS, type ExportFormat, isSameExport } from './formats.ts';
