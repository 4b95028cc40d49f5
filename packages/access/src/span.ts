import { parseDuration } from '@yurtle-kanban/board';

/** As `parseDuration`, and seconds too, such as `30s`. */
export function parseSpan(text: string): number {
  return /^\d+s$/.test(text.trim()) ? Number.parseInt(text, 10) * 1000 : parseDuration(text);
}
