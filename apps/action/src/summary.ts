import { summary } from '@actions/core';
import { markdownTable, markdownText } from '@yurtle-kanban/board/reports';

/** GitHub drops a summary of more than 1 MiB. */
const MAX_ROWS = 200;
const MAX_CELL = 300;

/** Each part is a block of Markdown. */
export async function writeSummary(...parts: string[]): Promise<void> {
  await summary.addRaw(parts.filter(Boolean).join('\n\n'), true).write();
}

/** The cells are plain text. No rows give no table. */
export function table(header: string[], rows: string[][]): string {
  if (rows.length === 0) return '';
  const cut = (text: string): string => markdownText(text.length > MAX_CELL ? `${text.slice(0, MAX_CELL)}…` : text);
  const shown = markdownTable(
    header,
    rows.slice(0, MAX_ROWS).map((cells) => cells.map(cut)),
  );
  return rows.length > MAX_ROWS ? `${shown}\n\nAnd ${rows.length - MAX_ROWS} more.` : shown;
}
