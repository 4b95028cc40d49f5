import { readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { KanbanError } from '@yurtle-kanban/board';
import { type Environment, statIfPresent } from '@yurtle-kanban/store';
import { identityToRecipient } from 'age-encryption';
import { KEY_VARIABLE } from './names.ts';

export interface Identity {
  privateKey: string;
  key: string;
  /** The variable or the file that holds it. */
  source: string;
}

export function keyFile(env: Environment): string {
  return resolve(env.XDG_CONFIG_HOME || join(homedir(), '.config'), 'yurtle-kanban', 'age-key.txt');
}

/** The variable wins over the file. Either may hold all that `age-keygen` writes, comments included. */
export async function findIdentity(env: Environment): Promise<Identity | undefined> {
  const given = env[KEY_VARIABLE]?.trim();
  const source = given ? KEY_VARIABLE : keyFile(env);
  if (!given && !statIfPresent(source)) return undefined;
  const [privateKey = ''] = /AGE-SECRET-KEY-1[A-Z\d]+/.exec(given || readFileSync(source, 'utf8')) ?? [];
  try {
    return { privateKey, key: await identityToRecipient(privateKey), source };
  } catch {
    // The library's own message would quote the key.
    throw new KanbanError('invalid_input', `${source} does not hold a private age key`, {
      hint: 'Such a key starts with AGE-SECRET-KEY-1.',
    });
  }
}

export async function requireIdentity(env: Environment): Promise<Identity> {
  const identity = await findIdentity(env);
  if (identity) return identity;
  throw new KanbanError('not_found', 'You have no key for secrets', {
    hint: `Make one with: yurtle-kanban secret keygen, or put yours in ${KEY_VARIABLE}.`,
  });
}
