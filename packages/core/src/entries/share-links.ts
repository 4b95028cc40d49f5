import { counted, KanbanError, parseInterval, savedView } from '@yurtle-kanban/board';
import {
  arrayOf,
  COMMAND_LINE_ONLY,
  COUNT,
  ID,
  type InputOf,
  LINE,
  NAME,
  narrowed,
  objectWith,
  optional,
  orNull,
  required,
  shownAs,
  TEXT,
} from '@yurtle-kanban/board/catalogue';
import type { LinkJson, Subject } from '@yurtle-kanban/sharing/link';
import type { BoardStore } from '@yurtle-kanban/store';
import { type Call, defineTask } from '../catalogue/entry.ts';

const withheld = { mcp: 'What leaves the team is for a person to decide' };
const FOR_CLIENTS = { withheld: { cli: '--secret encrypts the value, and gives this' } };
const A_YEAR = 366 * 24 * 3_600_000;
const LINK = {
  id: 'string',
  kind: 'string',
  name: 'string',
  status: 'string',
  reads: 'integer',
  max_reads: orNull('integer'),
  last_read: orNull('string'),
  passphrase: 'boolean',
  by: 'string',
  created: 'string',
  expires: 'string',
} as const;

const upTo = (most: number, type = LINE) =>
  narrowed(type, (text) => text.length <= most, `is longer than ${most} characters`);
const SEALED = narrowed(upTo(2 ** 17, TEXT), (text) => text.startsWith('-----BEGIN AGE'), 'should be armored age');

const params = {
  id: optional(ID, 'An item, such as FEAT-012', { argument: true, conflicts: ['view', 'secret', 'sealed'] }),
  view: optional(NAME, 'A saved view', { conflicts: ['secret', 'sealed'] }),
  secret: optional(NAME, 'A secret that you can read', {
    conflicts: ['sealed'],
    withheld: { http: 'No key reaches secrets, so the sender encrypts one and gives `sealed`' },
  }),
  sealed: optional(
    SEALED,
    'A value that the sender has encrypted with age. Its key goes after # in the link',
    FOR_CLIENTS,
  ),
  label: optional(upTo(100), 'What a sealed value is called', FOR_CLIENTS),
  ttl: optional(shownAs('duration', TEXT), 'It expires after this long (default: 7d)'),
  reads: optional(COUNT, 'It can be read this often (default: once for a secret, else any number of times)'),
  passphrase: optional(upTo(1000), 'The reader must also give this'),
  url: optional(shownAs('url', upTo(300)), 'Where the reader reaches the server. By default its --public-url'),
};

export const create = defineTask({
  description: 'Make a read-only link to an item, a view or a secret, for someone without a key',
  examples: ['share create FEAT-001', 'share create --view late --ttl 30d', 'share create --secret TOKEN --passphrase'],
  effect: 'write',
  withheld,
  params,
  output: objectWith({ success: 'boolean', message: 'string', url: 'string', ...LINK }),
  async perform(call, input) {
    const { store, options } = call;
    const { base, warning } = (await import('@yurtle-kanban/sharing/address')).linkBase(store.project, input.url);
    const { subject, key, ttl = input.ttl } = await subjectOf(store, input);
    const wanted = {
      subject,
      lastsMs: lengthOf(ttl),
      reads: input.reads ?? (subject.kind === 'secret' ? 1 : undefined),
      passphrase: input.passphrase,
      by: (await store.actor(options.agent)).name,
    };
    const { token, ...link } = await (await linksOf(store)).create(wanted, options.caller);
    await record(call, 'share.create', link);
    if (warning) store.warn(warning);
    const times = link.max_reads === null ? '' : `, for ${counted(link.max_reads, 'read')}`;
    const message = `Shared ${link.name} as ${link.id}${times}, until ${link.expires}`;
    return { success: true, message, url: base + token + (key ? `#${key}` : ''), ...link };
  },
});

export const list = defineTask({
  description: 'List the links, and whether each was read',
  examples: ['share list'],
  withheld,
  params: {},
  output: objectWith({ shares: arrayOf(objectWith(LINK)) }),
  perform: async ({ store, options }) => ({ shares: await (await linksOf(store)).list(options.caller) }),
});

export const revoke = defineTask({
  description: 'Burn a link',
  examples: ['share revoke 3f9a1c07b2de'],
  effect: 'write',
  withheld,
  params: { link: required(upTo(1000), 'Its ID in `share list`, or the link itself', { argument: true }) },
  output: objectWith({ success: 'boolean', message: 'string', ...LINK }),
  async perform(call, input) {
    const link = await (await linksOf(call.store)).revoke(input.link.trim(), call.options.caller);
    await record(call, 'share.revoke', link);
    const state = link.status === 'revoked' ? 'is revoked' : 'had ended already';
    const history = link.last_read ? `It was last read at ${link.last_read}` : 'It was never read';
    return { success: true, message: `The link to ${link.name} ${state}. ${history}`, ...link };
  },
});

export const seal = defineTask({
  description: 'Encrypt a secret for a link that a server elsewhere will hold',
  effect: 'admin',
  withheld: { ...COMMAND_LINE_ONLY, cli: '`share create --secret` does it' },
  params: { name: required(NAME, 'The secret'), ttl: params.ttl },
  output: objectWith({ sealed: 'string', key: 'string' }),
  perform: ({ store }, { name, ttl }) => sealSecret(store, name, ttl),
});

/** The `ttl` that comes back ends no later than the secret. */
async function sealSecret(store: BoardStore, name: string, ttl: string | undefined) {
  const { sealed, key, expires } = await (await import('@yurtle-kanban/secrets')).sealForLink(store, name);
  const left = expires === null ? A_YEAR : Date.parse(expires) - store.now().getTime();
  return { sealed, key, ttl: left < lengthOf(ttl) ? `${Math.ceil(left / 1000)}s` : ttl };
}

async function subjectOf(
  store: BoardStore,
  { id, view, secret, sealed, ttl, label = 'A secret' }: InputOf<typeof params>,
): Promise<{ subject: Subject; key?: string; ttl?: string | undefined }> {
  if (id !== undefined) return { subject: { kind: 'item', name: (await store.read()).require(id).id } };
  if (sealed !== undefined) return { subject: { kind: 'secret', name: label, sealed } };
  if (secret !== undefined) {
    const { sealed: cipher, ...rest } = await sealSecret(store, secret, ttl);
    return { subject: { kind: 'secret', name: secret, sealed: cipher }, ...rest };
  }
  const name = savedView(await store.config(), view)?.name;
  if (name === undefined) throw new KanbanError('usage', 'Say what to share: an ID, --view NAME or --secret NAME');
  // A view that cannot be listed is refused now, since its reader would be told nothing.
  (await import('@yurtle-kanban/sharing/content')).viewContent(await store.read(), name, store.now());
  return { subject: { kind: 'view', name } };
}

function lengthOf(ttl = '7d'): number {
  const ms = parseInterval('ttl', ttl);
  if (ms <= A_YEAR) return ms;
  throw new KanbanError('usage', 'The ttl must be at most a year');
}

async function record({ store, options }: Call, action: string, { id, kind, name }: LinkJson): Promise<void> {
  const log = new (await import('@yurtle-kanban/access/audit')).AuditLog(store.project, () => store.now());
  const { name: by } = await store.actor(options.agent);
  log.add({ kind: 'share', action, key: options.caller?.name ?? null, by, detail: `${id}: ${kind} ${name}` });
}

async function linksOf(store: BoardStore) {
  return new (await import('@yurtle-kanban/sharing/links')).Links(store.project, () => store.now());
}
