import { sameButForTimestamp } from '@yurtle-kanban/board/reports';

export const EXPORT_FORMATS = [
  'json',
  'markdown',
  'html',
  'csv',
  'expedition-index',
  'research-index',
  'mermaid',
  'turtle',
  'jsonld',
  'ntriples',
  'ics',
] as const;

export type ExportFormat = (typeof EXPORT_FORMATS)[number];

/** Whether a saved export says the same as a fresh one, though it was made at another time or in another clone. */
export function isSameExport(format: ExportFormat, saved: string, fresh: string): boolean {
  return format === 'json' ? sameButForTimestamp(portable(saved), portable(fresh)) : sameButForTimestamp(saved, fresh);
}

/** Item JSON has absolute paths, and an `updated` that is written in the reader's time zone. */
function portable(json: string): string {
  return json
    .replace(/^ {6}"file_path": .*/gm, (line) =>
      line
        .split(/\/|\\\\/)
        .slice(-2)
        .join('/'),
    )
    .replace(/^ {6}"updated": .*/gm, '');
}
