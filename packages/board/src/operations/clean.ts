/** Trimmed, without blanks or repeats. */
export function cleanList(entries: readonly string[] = []): string[] {
  return [...new Set(entries.map((entry) => entry.trim()).filter(Boolean))];
}

/** With LF line ends, and without blank lines at the end. */
export function cleanText(text: string): string {
  return text.replace(/\r\n?/g, '\n').trimEnd();
}
