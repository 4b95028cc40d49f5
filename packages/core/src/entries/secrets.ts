import {
  ANY_TEXT,
  arrayOf,
  COMMAND_LINE_ONLY,
  FLAG,
  type InputOf,
  LIST,
  NAME,
  narrowed,
  objectWith,
  optional,
  type Params,
  repeated,
  required,
  shownAs,
  TEXT,
} from '@yurtle-kanban/board/catalogue';
import type { Change } from '@yurtle-kanban/board/operations';
import type { Outcome, Trust, Writer } from '@yurtle-kanban/secrets';
import type { BoardStore } from '@yurtle-kanban/store';
import { type BoundWrite, defineTask, defineView, type RunOptions } from '../catalogue/entry.ts';

const load = () => import('@yurtle-kanban/secrets');

const ABOUT_SECRETS = { effect: 'admin', withheld: COMMAND_LINE_ONLY } as const;
const SECRET = required(NAME, 'Such as DEPLOY_TOKEN', { argument: true });
const READER = required(TEXT, 'NAME=KEY as `secret keygen` prints it, or a name whose key was given here before', {
  argument: true,
});
const TERMS = {
  reader: optional(
    shownAs('name=key', LIST),
    'All who may read it besides you; repeatable. By default its readers now',
  ),
  ttl: optional(shownAs('duration', TEXT), 'It expires after this long, such as 90d'),
};
const DESCRIPTION = narrowed(ANY_TEXT, (text) => text.length <= 1000, 'is longer than 1,000 characters');

export const set = secretWrite({
  description: 'Encrypt a value from stdin or a hidden prompt, and store it with the board',
  examples: ['secret set DEPLOY_TOKEN --description "For staging" --ttl 90d', 'secret set TLS_KEY < key.pem'],
  params: {
    name: SECRET,
    value: required(ANY_TEXT, 'Up to 64 KiB of text'),
    description: optional(DESCRIPTION, 'What it is for. This is not encrypted', { flag: '-d, --description <text>' }),
    ...TERMS,
  },
  plan: async (writing, { name, value, ...terms }) =>
    (await load()).setSecrets(await withKey(writing), new Map([[name, value]]), terms),
});

export const importFile = secretWrite({
  description: 'Set a secret for each line of a .env file, all or none',
  examples: ['secret import .env'],
  params: { text: required(ANY_TEXT, "The file's content"), ...TERMS },
  async plan(writing, { text, ...terms }) {
    const { readDotenv, setSecrets } = await load();
    const { values, warnings } = readDotenv(text);
    const change = await setSecrets(await withKey(writing), values, terms);
    return { ...change, warnings: [...warnings, ...(change.warnings ?? [])] };
  },
});

export const grant = secretWrite({
  description: 'Let one more person or agent read a secret',
  examples: ['secret grant DEPLOY_TOKEN ci=age1…', 'secret grant TLS_KEY ci'],
  params: { name: SECRET, reader: READER },
  plan: async (writing, { name, reader }) => (await load()).grantSecret(await withKey(writing), name, reader),
});

export const revoke = secretWrite({
  description: 'Encrypt a secret again, without one of its readers',
  examples: ['secret revoke DEPLOY_TOKEN ci'],
  params: { name: SECRET, reader: { ...READER, description: 'Their name or key' } },
  plan: async (writing, { name, reader }) => (await load()).revokeSecret(await withKey(writing), name, reader),
});

export const remove = secretWrite({
  description: 'Take a secret off the board',
  examples: ['secret remove DEPLOY_TOKEN'],
  params: { name: SECRET },
  plan: async (writing, { name }) => (await load()).removeSecret(writing, name),
});

export const get = defineView({
  ...ABOUT_SECRETS,
  description: "Print a secret's value",
  examples: ['secret get DEPLOY_TOKEN'],
  params: { name: SECRET },
  output: objectWith({ name: 'string', value: 'string' }),
  answer: async ({ store }, { name }) => ({
    name,
    value: (await (await load()).readSecrets(store, [name]))[name] as string,
  }),
});

export const list = defineView({
  ...ABOUT_SECRETS,
  description: 'Show the secrets with their readers, descriptions and expiry, and no value',
  examples: ['secret list'],
  params: {},
  output: arrayOf(objectWith({ name: 'string', readers: 'array', expired: 'boolean', readable: 'boolean' })),
  answer: async ({ store, board }) => (await load()).listSecrets(store, board.snapshot),
});

export const run = defineTask({
  ...ABOUT_SECRETS,
  description: 'Run a command with secrets as its environment variables',
  examples: ['secret run -- npm run deploy', 'secret run --secret DEPLOY_TOKEN -- ./deploy.sh'],
  params: {
    command: required(repeated(ANY_TEXT), 'The program and its arguments'),
    secret: optional(shownAs('names', LIST), 'Only these. By default all that you can read'),
  },
  output: objectWith({ exit_code: 'integer' }),
  perform: async ({ store }, { command, secret }) => ({
    exit_code: await (await load()).runWithSecrets(store, command, secret),
  }),
});

export const keygen = defineTask({
  ...ABOUT_SECRETS,
  description: 'Make your key, or show the public half of the one that you have',
  examples: ['secret keygen', 'secret keygen ci --print'],
  params: {
    name: optional(NAME, "The reader's name. By default yours", { argument: true }),
    print: optional(FLAG, 'Print a new private key and keep nothing, for YURTLE_AGE_KEY in CI or an agent'),
  },
  output: objectWith({ reader: 'string', public_key: 'string', created: 'boolean' }),
  perform: async ({ store, options }, { name, print }) =>
    (await load()).keygen(store, name ?? (await store.actor(options.agent)).name, { print }),
});

type Writing = Omit<Writer, 'identity'> & { store: BoardStore };

interface Definition<All extends Params> extends Pick<BoundWrite<All>, 'description' | 'examples' | 'params'> {
  plan(writing: Writing, input: InputOf<All>): Promise<Change<Outcome>>;
}

/** It never waits in the outbox, which would keep the value in the clear. Undo's journal holds only the files. */
function secretWrite<All extends Params>({ plan, ...described }: Definition<All>): BoundWrite<All, Outcome> {
  // A lost race plans again, and only the last plan's trust is saved.
  const trusts = new WeakMap<RunOptions, Trust>();
  return {
    ...ABOUT_SECRETS,
    ...described,
    neverWaits: true,
    // An idempotency key would put a hash of the value in the commit.
    optionsFor: ({ writeId: _writeId, ...options }) => options,
    output: { secrets: arrayOf('string') },
    json: ({ data }) => data,
    settle: async ({ options }, input) => ({ input, options, afterWrite: () => trusts.get(options)?.save() }),
    bind:
      async ({ store, options }) =>
      async ({ board, actor, now }, input) => {
        const trust = new (await load()).Trust(store.project);
        trusts.set(options, trust);
        return plan({ store, board, actor, now, trust }, input);
      },
  };
}

async function withKey({ store, ...writing }: Writing): Promise<Writer> {
  return { ...writing, identity: await (await load()).requireIdentity(store.env) };
}
