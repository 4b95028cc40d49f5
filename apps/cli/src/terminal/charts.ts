import type { Colors } from './colors.ts';

const EIGHTHS = ['', '▏', '▎', '▍', '▌', '▋', '▊', '▉'];

/** A horizontal bar that is `width` cells long at `most`, and never empty for a value above 0. */
export function bar(value: number, most: number, width = 24): string {
  const eighths = value > 0 ? Math.max(1, Math.round((value / most) * width * 8)) : 0;
  return '█'.repeat(Math.floor(eighths / 8)) + EIGHTHS[eighths % 8];
}

export function progressBar({ green, dim }: Colors, done: number, total: number, width = 24): string {
  const filled = Math.floor((done / total) * width);
  return green('█'.repeat(filled)) + dim('░'.repeat(width - filled));
}
