import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decode, encode, MAX_DOCUMENT_BYTES } from '../src/text.ts';

const TEXT = '---\r\ntitle: Café – “5 €”\r\n---\r\n';

test.each([
  ['utf-8', Buffer.from(TEXT)],
  ['utf-8-bom', Buffer.from(`\ufeff${TEXT}`)],
  ['utf-16le', Buffer.from(TEXT, 'utf16le')],
  ['utf-16le-bom', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['utf-16be', Buffer.from(TEXT, 'utf16le').swap16()],
  ['utf-16be-bom', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
  ['windows-1252', Buffer.from('---\r\ntitle: Caf\xe9 \x96 \x935 \x80\x94\r\n---\r\n', 'latin1')],
] as const)('%s is read, and written back byte for byte', (encoding, bytes) => {
  expect(decode(bytes)).toEqual({ text: TEXT, encoding });
  expect(Buffer.from(encode(TEXT, encoding))).toEqual(bytes);
});

test.each([
  ['an image', '\x89PNG\r\n\x1a\n\0\0\0\rIHDR'],
  ['UTF-32', '\xff\xfe\0\0-\0\0\0'],
  ['UTF-16 that is cut short', '\xff\xfe-\0-'],
  ['UTF-8 with a stray byte', 'caf\xc3\xa9 \xe9'],
  ['Japanese in Shift JIS', 'title: \x83G\x83O'],
  ['Cyrillic in its Windows code page', 'title: \xcf\xf0\xe8\xe2\xe5\xf2'],
])('%s is refused and not garbled', (_, bytes) => {
  expect(() => decode(Buffer.from(bytes, 'latin1'))).toThrow(/Save it as UTF-8/);
});

test('text that the file cannot hold is refused', () => {
  expect(() => encode('é 日本', 'windows-1252')).toThrow(/has no "日"/);
  expect(() => encode('Ã©', 'windows-1252')).toThrow(/would not read back/);
  expect(() => encode('\udcff', 'utf-8')).toThrow(/not valid Unicode/);
  expect(() => encode('a\0', 'utf-8')).toThrow(/NUL/);
});

test('a file over the size limit is neither read nor written', () => {
  expect(decode(Buffer.alloc(MAX_DOCUMENT_BYTES, 'a')).text).toHaveLength(MAX_DOCUMENT_BYTES);
  expect(() => decode(Buffer.alloc(MAX_DOCUMENT_BYTES + 1, 'a'))).toThrow(/8 MiB/);
  expect(() => encode('a'.repeat(MAX_DOCUMENT_BYTES + 1), 'utf-8')).toThrow(/8 MiB/);
});

test('any bytes are refused or survive a round trip', () => {
  fc.assert(
    fc.property(fc.uint8Array(), (bytes) => {
      let decoded: ReturnType<typeof decode>;
      try {
        decoded = decode(bytes);
      } catch (error) {
        expect(error).toHaveProperty('name', 'YurtleError');
        return;
      }
      expect([...encode(decoded.text, decoded.encoding)]).toEqual([...bytes]);
    }),
  );
});
