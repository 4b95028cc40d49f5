/** HTML that is safe to send as it is. */
export interface Markup {
  readonly markup: string;
}

type Content = string | number | Markup | false | null | undefined | readonly Content[];

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

/** A template whose values stay text, in elements and in quoted attributes, unless they are `Markup`. */
export function html(parts: TemplateStringsArray, ...values: readonly Content[]): Markup {
  return { markup: parts.reduce((page, part, index) => page + encode(values[index - 1]) + part) };
}

function encode(content: Content): string {
  if (content === false || content === null || content === undefined) return '';
  if (typeof content !== 'object') return String(content).replace(/[&<>"']/g, (mark) => ENTITIES[mark] ?? mark);
  return 'markup' in content ? content.markup : content.map(encode).join('');
}
