import type { ItemFilter } from '@yurtle-kanban/core';

/** Reads `login @sam #ui due<today view=late`. Quotes keep a value with spaces together. */
export function filterOf(typed: string): Pick<ItemFilter, 'text' | 'view'> & { where?: string[] } {
  const words: string[] = [];
  const where: string[] = [];
  let view: string | undefined;
  for (const [token] of typed.matchAll(/(?:"[^"]*"?|[^\s"])+/g)) {
    if (/^@./.test(token)) where.push(`assignee~${token.slice(1)}`);
    else if (/^#./.test(token)) where.push(`tags~${token.slice(1)}`);
    else if (/^view=./.test(token)) view = token.slice('view='.length).replaceAll('"', '');
    else if (/^[\p{L}\d_-]+!?[=<>~]/u.test(token)) where.push(token);
    else if (!/^[@#]$/.test(token)) words.push(token.replaceAll('"', ''));
  }
  return { ...(words.length > 0 && { text: words.join(' ') }), ...(where.length > 0 && { where }), view };
}
