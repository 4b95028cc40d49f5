import type { BoardStore } from '@yurtle-kanban/store';
import { armor, Encrypter, generateIdentity, identityToRecipient } from 'age-encryption';
import { labelPath, readLabel } from './files.ts';
import { readSecrets } from './read.ts';

export interface SealedForLink {
  /** For the server. */
  sealed: string;
  /** For the link's fragment, which a browser never sends. */
  key: string;
  expires: string | null;
}

/** Encrypts a secret's value to a key that is made for this one link. */
export async function sealForLink(store: BoardStore, name: string): Promise<SealedForLink> {
  const { [name]: value = '' } = await readSecrets(store, [name]);
  const key = await generateIdentity();
  const encrypter = new Encrypter();
  encrypter.addRecipient(await identityToRecipient(key));
  const expires = readLabel((await store.peek()).snapshot.read(labelPath(name)))?.expires ?? null;
  return { sealed: armor.encode(await encrypter.encrypt(value)), key, expires };
}
