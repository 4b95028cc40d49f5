// The plaintext is one line of JSON with the name, readers and expiry, then the value.
// Only someone who knows the value can have written that line, so it is what counts, and not the label.
import { KanbanError, type Snapshot } from '@yurtle-kanban/board';
import { type FileChange, textFile } from '@yurtle-kanban/board/operations';
import { armor, Decrypter, Encrypter } from 'age-encryption';
import { cipherPath, type Label, labelPath, parseObject, readLabel, readTerms, requireSecret } from './files.ts';
import type { Identity } from './identity.ts';
import { valueFault } from './names.ts';
import { MAX_READERS, namesOf } from './readers.ts';

const MAX_FILE_BYTES = 256 * 1024;

export interface Secret extends Label {
  name: string;
  value: string;
}

export async function seal({ name, value, description, readers, expires }: Secret): Promise<FileChange[]> {
  if (readers.length > MAX_READERS)
    throw new KanbanError('limit_exceeded', `A secret has at most ${MAX_READERS} readers`);
  const encrypter = new Encrypter();
  for (const { key } of readers) encrypter.addRecipient(key);
  const cipher = await encrypter.encrypt(`${JSON.stringify({ name, readers, expires })}\n${value}`);
  return [
    textFile(cipherPath(name), armor.encode(cipher)),
    textFile(labelPath(name), `${JSON.stringify({ description, expires, readers }, null, 2)}\n`),
  ];
}

export async function unseal(files: Snapshot, name: string, identity: Identity): Promise<Secret> {
  requireSecret(files, name);
  const label = readLabel(files.read(labelPath(name)));
  const text = await decrypt(files.read(cipherPath(name)), identity);
  if (text === undefined && label && !label.readers.some(({ key }) => key === identity.key)) {
    throw new KanbanError('refused', `You are not a reader of ${name}`, {
      hint: `If it was just granted, sync first. Else one of its readers (${namesOf(label.readers)}) can run: yurtle-kanban secret grant ${name} YOUR_NAME=${identity.key}`,
    });
  }
  const [, head = '', value = ''] = /^([^\n]*)\n(.*)$/s.exec(text ?? '') ?? [];
  const inside = parseObject(head);
  const terms = inside && readTerms(inside);
  // Another secret's ciphertext under this name would go to this one's hooks, and to its next reader.
  if (terms && inside.name === name && !valueFault(value))
    return { name, value, description: label?.description ?? null, ...terms };
  throw new KanbanError('unreadable', `${cipherPath(name)} is damaged, or is not this secret's file`, {
    hint: `See in git's log who changed it. Restore it, or run: yurtle-kanban secret set ${name}`,
  });
}

async function decrypt(bytes: Uint8Array | undefined, { privateKey }: Identity): Promise<string | undefined> {
  if (!bytes || bytes.length > MAX_FILE_BYTES) return undefined;
  const decrypter = new Decrypter();
  decrypter.addIdentity(privateKey);
  try {
    return await decrypter.decrypt(armor.decode(new TextDecoder().decode(bytes)), 'text');
  } catch {
    // The library throws plain errors, for a wrong key and a damaged file alike.
    return undefined;
  }
}
