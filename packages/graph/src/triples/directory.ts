import { idKey, looksLikeId, nameOf } from '@yurtle-kanban/board';
import type { Row } from '@yurtle-kanban/board/fields';
import { percentDecoded, turtleString } from '@yurtle-kanban/yurtle/text';
import { FILE_NAMESPACE } from '../rdf/namespaces.ts';
import type { Term } from '../rdf/term.ts';
import { fileIri, itemTerm, researchTerm } from './names.ts';

/** The Python tool also takes `EXP-A`, which has no digit, for an ID. */
const LETTERED_ID = /^[a-z]+-[a-z.]+$/i;

/**
 * Finds what the names in a file refer to. Of an item it reads only the ID, path, type and title. Each index is built
 * when it is first needed.
 */
export class Directory {
  readonly #byId: (id: string) => Row | undefined;
  readonly #byPath: (path: string) => Row | undefined;
  readonly #byWikiName: (name: string) => Term | undefined;

  constructor(items: readonly Row[], archived: readonly Row[], documentPaths: readonly string[]) {
    this.#byId = lazyIndex(() => items.concat(archived).map((item) => [idKey(item.id), item]));
    this.#byPath = lazyIndex(() => items.map((item) => [item.path, item]));
    this.#byWikiName = lazyIndex(() => {
      const files = [
        ...items.map((item) => ({ path: item.path, term: itemTerm(item.id) })),
        ...documentPaths.map((path) => ({ path, term: `<${fileIri(path)}>` })),
      ];
      return [
        ...files.map(({ path, term }) => [wikiName(path), term] as const),
        ...files.map(({ path, term }) => [wikiName(nameOf(path)), term] as const),
        ...items.map((item) => [wikiName(item.title), itemTerm(item.id)] as const),
      ];
    });
  }

  /** An entry of a list such as `depends_on`: an item, whether or not it exists, or else plain text. */
  reference(entry: string): Term {
    const id = this.#byId(idKey(entry))?.id ?? ((looksLikeId(entry) || LETTERED_ID.test(entry)) && entry);
    return id ? itemTerm(id) : turtleString(entry);
  }

  /** The item or document that `[[target]]` names by ID, path, file name or title, or else the target as text. */
  wikiTarget(target: string): Term {
    const name = target.replace(/#.*/s, '').trim();
    const item = this.#byId(idKey(name));
    if (item) return itemTerm(item.id);
    return this.#byWikiName(wikiName(name)) ?? this.#byWikiName(wikiName(nameOf(name))) ?? turtleString(target);
  }

  /** An item's file is the item, and `#ID` in it is the item of that ID. Any other term is itself. */
  resolve(term: Term): Term {
    if (!isFileTerm(term)) return term;
    const [path = '', fragment] = term
      .slice(FILE_NAMESPACE.length + 1, -1)
      .split('#')
      .map(percentDecoded);
    const owner = this.#byPath(path);
    const item = owner && fragment ? this.#byId(idKey(fragment)) : owner;
    if (!item) return term;
    return (fragment && researchTerm(item)) || itemTerm(item.id);
  }
}

export function isFileTerm(term: Term): boolean {
  return term.startsWith(FILE_NAMESPACE, 1) && term.startsWith('<');
}

/** The first entry for a key wins. */
export function lazyIndex<Value>(entries: () => (readonly [string, Value])[]): (key: string) => Value | undefined {
  let index: Map<string, Value> | undefined;
  return (key) => {
    index ??= new Map(entries().reverse());
    return index.get(key);
  };
}

function wikiName(name: string): string {
  return name.toLowerCase().replace(/\.md$/, '');
}
