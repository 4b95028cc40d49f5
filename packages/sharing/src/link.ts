import { formatTime } from '@yurtle-kanban/board';

export interface Subject {
  kind: 'item' | 'view' | 'secret';
  name: string;
  /** A secret's ciphertext, until the link ends. */
  sealed?: string | undefined;
}

/** Times are milliseconds since 1970. */
export interface Link {
  /** The start of `hash`. It names the link, and cannot open it. */
  id: string;
  hash: string;
  subject: Subject;
  by: string;
  /** The fingerprint of the key that made it. Null for one that was made in the clone. */
  key: string | null;
  created: number;
  expires: number;
  revoked: boolean;
  reads: number;
  maxReads: number | null;
  lastRead: number | null;
  passphrase: { salt: string; hash: string } | null;
  /** The times of the last few wrong passphrases. */
  misses: number[];
}

export type LinkStatus = 'active' | 'used' | 'revoked' | 'expired';

export interface LinkJson {
  id: string;
  kind: Subject['kind'];
  name: string;
  status: LinkStatus;
  reads: number;
  max_reads: number | null;
  last_read: string | null;
  passphrase: boolean;
  by: string;
  created: string;
  expires: string;
}

export function statusAt({ revoked, reads, maxReads, expires }: Link, now: number): LinkStatus {
  if (maxReads !== null && reads >= maxReads) return 'used';
  if (revoked) return 'revoked';
  return expires <= now ? 'expired' : 'active';
}

/** Null where there is no limit. */
export function readsLeft({ reads, max_reads: most }: LinkJson): number | null {
  return most && most - reads;
}

export function linkJson(link: Link, status: LinkStatus): LinkJson {
  const time = (at: number): string => formatTime(new Date(at));
  return {
    id: link.id,
    kind: link.subject.kind,
    name: link.subject.name,
    status,
    reads: link.reads,
    max_reads: link.maxReads,
    last_read: link.lastRead === null ? null : time(link.lastRead),
    passphrase: link.passphrase !== null,
    by: link.by,
    created: time(link.created),
    expires: time(link.expires),
  };
}
