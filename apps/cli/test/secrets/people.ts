import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '../run.ts';

/** Someone with a key of their own, who runs commands in one clone. */
export async function person(clone: string, name: string) {
  const made = JSON.parse((await run(clone, ['secret', 'keygen', name, '--print', '--json'])).stdout);
  const env = { YURTLE_AGE_KEY: made.private_key, YURTLE_TRUST_HOOKS: '1', YURTLE_REFRESH: '0' };
  const at = (folder: string) => {
    const attempt = (args: string[], stdin?: string | Uint8Array) => run(folder, args, { env, stdin });
    const must = async (args: string[], stdin?: string | Uint8Array) => {
      const outcome = await attempt(args, stdin);
      if (outcome.code !== 0) throw new Error(`\`${args.join(' ')}\` failed: ${outcome.stderr}${outcome.stdout}`);
      return outcome;
    };
    return {
      name,
      env,
      key: made.public_key,
      reader: made.reader,
      at,
      attempt,
      must,
      set: (secret: string, value: string, ...flags: string[]) => must(['secret', 'set', secret, ...flags], value),
      trySet: (secret: string, ...flags: string[]) => attempt(['secret', 'set', secret, ...flags], 'the new value'),
      /** The value, or the refusal. */
      async get(secret: string) {
        const { stdout, stderr } = await attempt(['secret', 'get', secret]);
        return stdout || stderr;
      },
      list: async () => JSON.parse((await must(['secret', 'list', '--json'])).stdout),
    };
  };
  return at(clone);
}

/** The files that have this text in them, git's folder included. */
export function filesHolding(folder: string, text: string) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .filter((path) => readFileSync(path).includes(text));
}
