import { createHash, randomBytes } from 'node:crypto';
import type { Home } from '@yurtle-kanban/access/folder';
import { type Caller, hasScope } from '@yurtle-kanban/access/key';
import { Keys } from '@yurtle-kanban/access/keys';
import { KanbanError } from '@yurtle-kanban/board';
import { LINK_PATH } from './address.ts';
import { type Link, type LinkJson, type LinkStatus, linkJson, type Subject, statusAt } from './link.ts';
import { LinkFiles } from './link-files.ts';
import { hashPassphrase, isPassphrase } from './passphrase.ts';

export interface NewLink {
  subject: Subject;
  lastsMs: number;
  reads?: number | undefined;
  passphrase?: string | undefined;
  by: string;
}

export type Reading<Content> =
  | { outcome: 'gone' }
  | { outcome: 'wrong passphrase'; link: LinkJson }
  | { outcome: 'too many tries'; seconds: number }
  | { outcome: 'read'; link: LinkJson; content: Content };

const MINUTE = 60_000;
const MISSES_A_MINUTE = 5;
const MOST_LINKS = 2000;
const LISTED_AFTER_EXPIRY_MS = 30 * 24 * 60 * MINUTE;
const GONE = { outcome: 'gone' } as const;

/** The share links of one clone's server. A token is 192 random bits, so a plain hash of it cannot be reversed. */
export class Links {
  readonly #files: LinkFiles;
  readonly #keys: Keys;
  readonly #now: () => number;

  constructor(home: Home, clock: () => Date = () => new Date()) {
    this.#files = new LinkFiles(home);
    this.#keys = new Keys(home, clock);
    this.#now = () => clock().getTime();
  }

  /** A caller's link ends with the caller's key. */
  async create(wanted: NewLink, caller?: Caller): Promise<LinkJson & { token: string }> {
    const { subject, lastsMs, reads, passphrase, by } = wanted;
    await this.tidy();
    if (this.#files.ids().length >= MOST_LINKS) {
      throw new KanbanError('limit_exceeded', `The limit is ${MOST_LINKS} links`, {
        hint: 'A link counts until 30 days after its time has run out, or after it was revoked.',
      });
    }
    const [token, created] = [randomBytes(24).toString('hex'), this.#now()];
    const link: Link = {
      ...identify(token),
      subject,
      by,
      key: caller ? (this.#keys.fingerprintOf(caller.name) ?? '') : null,
      created,
      expires: created + lastsMs,
      revoked: false,
      reads: 0,
      maxReads: reads ?? null,
      lastRead: null,
      passphrase: passphrase === undefined ? null : await hashPassphrase(passphrase),
      misses: [],
    };
    this.#files.write(link);
    return { ...this.#json(link), token };
  }

  async list(caller?: Caller): Promise<LinkJson[]> {
    await this.tidy();
    const links = this.#all().filter((link) => isManagedBy(caller, link));
    return links.sort((a, b) => a.created - b.created).map((link) => this.#json(link));
  }

  /** Takes the link's ID, or the link itself. */
  async revoke(typed: string, caller?: Caller): Promise<LinkJson> {
    const token =
      typed
        .split(LINK_PATH)
        .at(-1)
        ?.replace(/[#?].*/s, '') ?? '';
    const found = this.#files.read(token) ?? this.#withToken(token);
    if (!found || !isManagedBy(caller, found))
      throw new KanbanError('not_found', 'There is no such link', { hint: 'See them with: yurtle-kanban share list' });
    return this.#files.locked(found.id, (link = found) => {
      if (this.#statusOf(link) !== 'active') return this.#json(link);
      return this.#save({ ...link, revoked: true, expires: this.#now() });
    });
  }

  /** What the page must know before a read. It uses none up. */
  peek(token: string): LinkJson | undefined {
    const link = this.#withToken(token);
    return link && this.#statusOf(link) === 'active' ? this.#json(link) : undefined;
  }

  /** Counts one read, unless `contentOf` finds nothing or throws. */
  async read<Content>(
    token: string,
    passphrase: string | undefined,
    contentOf: (subject: Subject) => Promise<Content | undefined>,
  ): Promise<Reading<Content>> {
    const id = this.peek(token)?.id;
    if (!id) return GONE;
    return this.#files.locked(id, async (link): Promise<Reading<Content>> => {
      if (!link || this.#statusOf(link) !== 'active') return GONE;
      const now = this.#now();
      const misses = link.misses.filter((at) => at > now - MINUTE);
      if (misses.length >= MISSES_A_MINUTE)
        return { outcome: 'too many tries', seconds: Math.ceil((Math.min(...misses) + MINUTE - now) / 1000) };
      if (link.passphrase && !(await isPassphrase(passphrase ?? '', link.passphrase)))
        return { outcome: 'wrong passphrase', link: this.#save({ ...link, misses: [...misses, now] }) };
      const content = await contentOf(link.subject);
      if (content === undefined) return GONE;
      return { outcome: 'read', content, link: this.#save({ ...link, reads: link.reads + 1, lastRead: now }) };
    });
  }

  /** Deletes the ciphertext of links that have ended, and forgets the old ones. */
  async tidy(): Promise<void> {
    for (const each of this.#all()) {
      if (each.expires + LISTED_AFTER_EXPIRY_MS < this.#now()) this.#files.remove(each.id);
      else if (each.subject.sealed && this.#statusOf(each) !== 'active')
        await this.#files.locked(each.id, (link) => link && this.#save(link));
    }
  }

  #save(link: Link): LinkJson {
    const hasEnded = this.#statusOf(link) !== 'active';
    this.#files.write(hasEnded ? { ...link, subject: { ...link.subject, sealed: undefined } } : link);
    return this.#json(link);
  }

  #all(): Link[] {
    return this.#files.ids().flatMap((id) => this.#files.read(id) ?? []);
  }

  #withToken(token: string): Link | undefined {
    const { id, hash } = identify(token);
    const link = this.#files.read(id);
    return link?.hash === hash ? link : undefined;
  }

  #statusOf(link: Link): LinkStatus {
    const hasLostKey = link.key !== null && this.#keys.fingerprintOf(link.by) !== link.key;
    return statusAt({ ...link, revoked: link.revoked || hasLostKey }, this.#now());
  }

  #json(link: Link): LinkJson {
    return linkJson(link, this.#statusOf(link));
  }
}

function identify(token: string): Pick<Link, 'id' | 'hash'> {
  const hash = createHash('sha256').update(token).digest('hex');
  return { id: hash.slice(0, 12), hash };
}

/** A key below `admin` sees and revokes only its own. */
function isManagedBy(caller: Caller | undefined, { by, key }: Link): boolean {
  return !caller || hasScope(caller, 'admin') || (key !== null && by === caller.name);
}
