import { checkDensity } from './density.ts';
import { YurtleError } from './faults.ts';

export const MAX_DOCUMENT_BYTES: number = 8 * 1024 * 1024;

export type Encoding =
  'utf-8' | 'utf-8-bom' | 'utf-16le' | 'utf-16le-bom' | 'utf-16be' | 'utf-16be-bom' | 'windows-1252';

const BOM = '\ufeff';
// Bytes 0x80 to 0x9f, where the code page differs from Latin-1. Node's own decoder gets them wrong in some releases.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
// Signs of another encoding, whose text this code page would garble.
const NOT_WINDOWS_1252 = [
  /^\xef\xbb\xbf|\xc3[\x80-\xbf]|\xe2\x80[\x80-\xbf]/, // a UTF-8 mark, accent or dash
  /[\x81\x8d\x8f\x90\x9d]/, // unassigned bytes
  /(?!(.)\1\1)[\x80-\x9f\xa1-\xff]{5}/, // a run that no Western word has
  /\x82[\x9f-\xf1]\x82|\x83[\x40-\x96]\x83/, // Shift JIS kana
];
const SAVE_AS_UTF8 = 'Save it as UTF-8.';

/** The text of a file, with its line ends and without its byte order mark. `maxBytes` replaces a document's limits. */
export function decode(bytes: Uint8Array, maxBytes?: number): { text: string; encoding: Encoding } {
  checkSize(bytes.length, maxBytes ?? MAX_DOCUMENT_BYTES);
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const decoded = decodeUtf16(buffer) ?? decodeUtf8(buffer) ?? decodeWindows1252(buffer);
  if (decoded.text.includes('\0'))
    throw new YurtleError(`The file is binary, or in an unknown encoding. ${SAVE_AS_UTF8}`);
  if (maxBytes === undefined) checkDensity(decoded.text);
  return decoded;
}

export function encode(text: string, encoding: Encoding): Uint8Array {
  if (!text.isWellFormed()) throw new YurtleError('The text is not valid Unicode. Remove the broken character.');
  if (text.includes('\0'))
    throw new YurtleError('The text holds a NUL character, which a text file cannot. Remove it.');
  const marked = encoding.endsWith('-bom') ? BOM + text : text;
  const bytes =
    encoding === 'windows-1252'
      ? encodeWindows1252(text)
      : Buffer.from(marked, encoding.startsWith('utf-16') ? 'utf16le' : 'utf8');
  checkSize(bytes.length, MAX_DOCUMENT_BYTES);
  checkDensity(text);
  return encoding.startsWith('utf-16be') ? bytes.swap16() : bytes;
}

function checkSize(size: number, maxBytes: number): void {
  if (size > maxBytes) {
    throw new YurtleError(`The file may hold at most ${maxBytes / 2 ** 20} MiB. Move part of it into another file.`);
  }
}

type Decoded = ReturnType<typeof decode>;

function decodeUtf16(buffer: Buffer): Decoded | undefined {
  const order = utf16Order(buffer);
  if (!order) return undefined;
  if (buffer.length % 2 === 0) {
    const text = (order === 'utf-16be' ? Buffer.from(buffer).swap16() : buffer).toString('utf16le');
    if (text.isWellFormed()) {
      return text.startsWith(BOM) ? { text: text.slice(1), encoding: `${order}-bom` } : { text, encoding: order };
    }
  }
  throw new YurtleError(`The file is binary, or damaged UTF-16. ${SAVE_AS_UTF8}`);
}

/** Without a byte order mark, UTF-16 shows in the zero halves of its first two characters. */
function utf16Order([a, b, c, d]: Buffer): 'utf-16le' | 'utf-16be' | undefined {
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return 'utf-16be';
  return undefined;
}

function decodeUtf8(buffer: Buffer): Decoded | undefined {
  const text = buffer.toString('utf8');
  if (text.includes('\ufffd') && !buffer.equals(Buffer.from(text))) return undefined;
  return text.startsWith(BOM) ? { text: text.slice(1), encoding: 'utf-8-bom' } : { text, encoding: 'utf-8' };
}

function decodeWindows1252(buffer: Buffer): Decoded {
  const latin1 = buffer.toString('latin1');
  if (NOT_WINDOWS_1252.some((sign) => sign.test(latin1))) {
    throw new YurtleError(`The file is neither valid UTF-8 nor Windows-1252. ${SAVE_AS_UTF8}`);
  }
  const text = latin1.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
  return { text, encoding: 'windows-1252' };
}

function encodeWindows1252(text: string): Buffer {
  const latin1 = text.replace(/[^\0-\x7f\xa0-\xff]/gu, (character) => {
    const index = WINDOWS_1252.indexOf(character);
    if (index >= 0) return String.fromCharCode(0x80 + index);
    throw new YurtleError(`The file is saved as Windows-1252, which has no "${character}". ${SAVE_AS_UTF8}`);
  });
  const bytes = Buffer.from(latin1, 'latin1');
  if (decode(bytes).text === text) return bytes;
  throw new YurtleError(`The file is saved as Windows-1252, where this text would not read back. ${SAVE_AS_UTF8}`);
}
