import { decode } from '@yurtle-kanban/yurtle';
import type { FileFault } from '../items/facts.ts';
import type { Finding } from '../snapshot.ts';

/** Nothing in a file tells Windows-1252 from the code pages that use the same bytes for other accents. */
export const GUESSED_ENCODING: FileFault = {
  line: 1,
  severity: 'warning',
  code: 'guessed_encoding',
  message: 'The file is not UTF-8, so it is read as Windows-1252, and its accents may be wrong. Save it as UTF-8',
};

/** The text of a settings file or template, with a warning if its encoding had to be guessed. */
export function decodeOrWarn(file: string, bytes: Uint8Array, warnings: Finding[]): string {
  const { text, encoding } = decode(bytes);
  const { code, line, message } = GUESSED_ENCODING;
  if (encoding === 'windows-1252') warnings.push({ type: code, file, line, message });
  return text;
}
