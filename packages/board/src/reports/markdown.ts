/** One line of Markdown that shows the text as typed, in a table cell, a list entry or after a heading's marks. */
export function markdownText(text: string): string {
  return (
    text
      .replace(/[\p{Cc}\u2028\u2029]+/gu, ' ')
      // An underscore inside a word, or an ampersand that starts no entity, means nothing and is left readable.
      .replace(/[\\`*[\]<|~$]|&(?=#?\w{1,32};)|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu, '\\$&')
  );
}

/** The cells are Markdown: pass users' text through `markdownText` first. */
export function markdownTable(header: readonly string[], rows: readonly (readonly string[])[]): string {
  return [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}
