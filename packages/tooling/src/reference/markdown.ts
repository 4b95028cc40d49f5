export const code = (text: string): string => `\`${text}\``;

export const codes = (texts: readonly string[]): string => texts.map(code).join(', ');

/** Help is plain text, in which `<` and `*` must not become markup. Its code spans stay as they are. */
export function prose(text: string): string {
  return text.replace(/(`[^`]*`)|[<*[]/g, (found, span?: string) => span ?? `\\${found}`);
}

/** Joins the parts that are there, each as a sentence. */
export function sentences(...parts: (string | false | undefined)[]): string {
  return parts.flatMap((part) => (part ? `${part.replace(/\.$/, '')}.` : [])).join(' ');
}

/** Nothing, if there are no rows. */
export function table(headings: readonly string[], rows: readonly (readonly string[])[]): string {
  if (rows.length === 0) return '';
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|').replace(/\s*\n\s*/g, ' ')).join(' | ')} |`;
  return [line(headings), `|${'---|'.repeat(headings.length)}`, ...rows.map(line)].join('\n');
}

export function page(title: string, ...blocks: string[]): string {
  const mark = '*Generated from the code by `npm run docs`. Do not edit it by hand.*';
  return `${[`# ${title}`, mark, ...blocks].filter(Boolean).join('\n\n')}\n`;
}

export function linkToHeading(heading: string, file = ''): string {
  return `[${code(heading)}](${file}#${heading.replace(/[^\w -]/g, '').replaceAll(' ', '-')})`;
}
