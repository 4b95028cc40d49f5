import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';
import { promisify } from 'node:util';
import type { Link } from './link.ts';

type Stored = NonNullable<Link['passphrase']>;

export async function hashPassphrase(text: string): Promise<Stored> {
  const salt = randomBytes(16).toString('hex');
  return { salt, hash: (await derive(text, salt)).toString('hex') };
}

export async function isPassphrase(text: string, { salt, hash }: Stored): Promise<boolean> {
  return timingSafeEqual(await derive(text, salt), Buffer.from(hash, 'hex'));
}

/** Keyboards differ in how they spell an accent, and a copy often takes a space along. */
function derive(text: string, salt: string): Promise<Buffer> {
  return promisify<string, string, number, Buffer>(scrypt)(text.trim().normalize('NFKC'), salt, 32);
}
