import { KanbanError } from '@yurtle-kanban/board';
import { decode, YurtleError } from '@yurtle-kanban/yurtle/text';

/** Well below the longest string that JavaScript can hold. */
export const MAX_SOURCE_BYTES: number = 256 * 1024 * 1024;

const NAME_THE_ENCODING = 'name its encoding, such as --encoding windows-1251 or --encoding shift_jis';

/** The text of a file with LF line ends. Unicode is recognised; any other code page but Windows-1252 must be named. */
export function decodeSource(bytes: Uint8Array, encoding?: string): { text: string; warnings: string[] } {
  const start = Buffer.from(bytes.subarray(0, 4)).toString('hex');
  if (start === '504b0304' || start === 'd0cf11e0') {
    throw new KanbanError('invalid_input', 'The file is a workbook or an archive, not text', {
      hint: 'Save the sheet as CSV, or unpack the archive.',
    });
  }
  const decoded = encoding ? { text: decodeAs(bytes, encoding), encoding: 'named' } : detect(bytes);
  const guessed = decoded.encoding === 'windows-1252';
  return {
    text: decoded.text.replace(/\r\r?\n|\r/g, '\n'),
    warnings: guessed
      ? [`The file is not UTF-8 and was read as Windows-1252. If letters look wrong, ${NAME_THE_ENCODING}.`]
      : [],
  };
}

function detect(bytes: Uint8Array): ReturnType<typeof decode> {
  try {
    return decode(bytes, MAX_SOURCE_BYTES);
  } catch (cause) {
    if (!(cause instanceof YurtleError)) throw cause;
    throw new KanbanError('invalid_input', cause.message, { hint: `Or ${NAME_THE_ENCODING}.`, cause });
  }
}

function decodeAs(bytes: Uint8Array, encoding: string): string {
  try {
    // Without `stream`, some Node releases read Windows-1252 as Latin-1.
    const decoder = new TextDecoder(encoding, { fatal: true });
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch (cause) {
    const message = cause instanceof RangeError ? `Unknown encoding: ${encoding}` : `The file is not valid ${encoding}`;
    throw new KanbanError('invalid_input', message, { hint: `Save it as UTF-8, or ${NAME_THE_ENCODING}.`, cause });
  }
}
