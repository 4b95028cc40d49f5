/** JSON with every character beyond printable ASCII escaped. */
export function asciiJson(value: unknown, indent?: number): string {
  const escapeUnit = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const text = JSON.stringify(value, null, indent);
  // Counting bytes is several times as quick as the search.
  const isPlain = Buffer.byteLength(text) === text.length && !text.includes('\u007f');
  return isPlain ? text : text.replace(/[\u007f-\uffff]/g, escapeUnit);
}
