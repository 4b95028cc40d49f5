import {
  Board,
  BUILT_IN_PREFIXES,
  type Config,
  findTarget,
  type Item,
  idKey,
  type ScannedFile,
} from '@yurtle-kanban/board';
import { readFacts } from '@yurtle-kanban/board/load';
import { blobHash } from '@yurtle-kanban/git/hash';
import type { Limit } from '../key.ts';
import { limitedConfig } from './config.ts';
import { type BodyLink, bodyLinksIn, fieldLinksOutside, type IsOutside, withoutLinks } from './links.ts';
import { limitedSnapshot } from './snapshot.ts';

interface Masked extends ScannedFile {
  bytes: Uint8Array;
}

interface Seen {
  board: Board;
  isOutside: IsOutside;
}

/** What a limited key has in place of each board: one that lacks the rest, so that no view needs a check of its own. */
export class Sight {
  readonly limit: Limit;
  readonly #seen = new WeakMap<Board, Seen>();
  readonly #configs = new WeakMap<Config, Config>();
  /** Both by content, and only for the files of the last board. */
  #bodyLinks = new Map<string, BodyLink[]>();
  #masked = new Map<string, Masked>();

  constructor(limit: Limit) {
    this.limit = limit;
  }

  admits({ board, id }: Pick<Item, 'board' | 'id'>): boolean {
    const { limit } = this;
    return (limit.board === null || limit.board === board) && (limit.prefix === null || hasPrefix(id, limit.prefix));
  }

  of(whole: Board): Board {
    return this.#look(whole).board;
  }

  /** An ID that no item has is outside too, or else a key could find out which ones exist. */
  outsideOf(whole: Board): IsOutside {
    return this.#look(whole).isOutside;
  }

  configOf(whole: Config): Config {
    const config = this.#configs.get(whole) ?? limitedConfig(whole, this.limit);
    this.#configs.set(whole, config);
    return config;
  }

  #look(whole: Board): Seen {
    const seen = this.#seen.get(whole) ?? this.#build(whole);
    this.#seen.set(whole, seen);
    return seen;
  }

  #build(whole: Board): Seen {
    const handles = [...whole.handles, ...whole.archivedHandles];
    const own = handles.filter((handle) => this.admits(handle));
    const isOutside = this.#outsideTest(whole, handles, own);
    const paths = new Set(own.map(({ path }) => path));
    const files = this.#maskedFiles(
      whole,
      whole.source.files.filter(({ path }) => paths.has(path)),
      isOutside,
    );
    const config = this.configOf(whole.config);
    const snapshot = limitedSnapshot(whole.snapshot, config, files, own);
    const { root, home, themes, agents } = whole.source;
    return { board: new Board({ root, home, themes, agents, config, files, snapshot }), isOutside };
  }

  #outsideTest(whole: Board, all: readonly { id: string }[], own: readonly { id: string }[]): IsOutside {
    const ownIds = new Set(own.map(({ id }) => idKey(id)));
    const themed = whole.config.boards.flatMap(({ theme }) => Object.values(theme.types).map(({ prefix }) => prefix));
    const prefixes = new Set([...all.map(({ id }) => id), ...themed, ...BUILT_IN_PREFIXES.values()].map(prefixOf));
    const ids = new Set(all.map(({ id }) => idKey(id)));
    return (name, isLink) => {
      if (ownIds.has(idKey(name))) return false;
      const target = isLink ? findTarget(whole, name) : undefined;
      if (target) return !this.admits(target);
      return ids.has(idKey(name)) || (/\D.*\d$/.test(name) && prefixes.has(prefixOf(name)));
    };
  }

  #maskedFiles(whole: Board, files: readonly ScannedFile[], isOutside: IsOutside): (ScannedFile | Masked)[] {
    const [knownLinks, knownMasked] = [this.#bodyLinks, this.#masked];
    [this.#bodyLinks, this.#masked] = [new Map(), new Map()];
    whole.snapshot.prefetch?.(files.filter(({ hash }) => !knownLinks.has(hash)).map(({ path }) => path));
    return files.map((file) => {
      const links = knownLinks.get(file.hash) ?? bodyLinksIn(whole.readText(file));
      this.#bodyLinks.set(file.hash, links);
      const inBody = links.filter(({ id }) => isOutside(id, id.startsWith('[[')));
      const inFields = fieldLinksOutside(file.facts, whole.config, isOutside);
      if (inBody.length + inFields.length === 0) return file;

      const key = JSON.stringify([file.hash, file.path, inFields, inBody]);
      const masked = knownMasked.get(key) ?? mask(whole, file, (text) => withoutLinks(text, inFields, inBody));
      this.#masked.set(key, masked);
      return masked;
    });
  }
}

function mask(whole: Board, { path }: ScannedFile, edit: (text: string) => string): Masked {
  const bytes = new TextEncoder().encode(edit(whole.readText({ path })));
  return { path, bytes, hash: blobHash(bytes), facts: readFacts(bytes) };
}

/** `BUG` has BUG-7 and `IDEA` has IDEA-R-1, but `BU` has neither. */
function hasPrefix(id: string, prefix: string): boolean {
  const [whole, start] = [id.toUpperCase(), prefix.toUpperCase()];
  const rest = whole.slice(start.length);
  return whole.startsWith(start) && (rest.startsWith('-') || (/^[\d.]+$/.test(rest) && !/\d$/.test(start)));
}

function prefixOf(id: string): string {
  let end = id.length;
  while (end > 0 && '0123456789.-'.includes(id.charAt(end - 1))) end--;
  return id.slice(0, end).toUpperCase();
}
