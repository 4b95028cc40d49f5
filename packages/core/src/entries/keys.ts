import { SCOPES } from '@yurtle-kanban/access/key';
import { boardNamed, KanbanError, parseInterval, parseTime, requirePrefix } from '@yurtle-kanban/board';
import {
  arrayOf,
  COUNT,
  NAME,
  objectWith,
  oneOf,
  optional,
  orNull,
  required,
  shownAs,
  TEXT,
} from '@yurtle-kanban/board/catalogue';
import type { BoardStore } from '@yurtle-kanban/store';
import { type Call, defineTask } from '../catalogue/entry.ts';

const withheld = { mcp: 'Who may use the server is for a person to decide' };
const KEY_NAME = required(NAME, 'Who it is for. History and commits show this name', { argument: true });
const KEY = {
  name: 'string',
  scope: 'string',
  board: orNull('string'),
  prefix: orNull('string'),
  status: 'string',
  created: 'string',
  expires: orNull('string'),
  last_used: orNull('string'),
} as const;
const TEN_YEARS = 3660 * 24 * 3_600_000;
const USUAL_LIMIT = 1000;

export const create = defineTask({
  description: 'Make a key for the server, and print its token once',
  examples: ['keys create sam --scope write', 'keys create triage-bot --scope write --prefix BUG --expires 30d'],
  effect: 'write',
  withheld,
  params: {
    name: KEY_NAME,
    scope: required(shownAs('scope', oneOf(SCOPES)), 'read, write, delete or admin. Each includes those before it'),
    board: optional(NAME, 'It sees only this board', { flag: '-b, --board <name>' }),
    prefix: optional(shownAs('prefix', TEXT), 'It sees only items whose ID starts with this, such as BUG'),
    expires: optional(shownAs('duration', TEXT), 'It stops working after this long, such as 12h or 30d'),
  },
  output: objectWith({ success: 'boolean', message: 'string', token: 'string', ...KEY }),
  async perform(call, { name, scope, board, prefix, expires }) {
    if (!(await call.store.peek()).exists) {
      throw new KanbanError('not_found', 'There is no board here', { hint: "Make keys in the server's own clone." });
    }
    const limit = {
      board: board === undefined ? null : boardNamed(await call.store.config(), board).name,
      prefix: prefix === undefined ? null : requirePrefix(prefix.trim().replace(/-$/, '')).toUpperCase(),
    };
    const lastsMs = expires === undefined ? undefined : parseInterval('time until it expires', expires);
    if (lastsMs && lastsMs > TEN_YEARS) {
      throw new KanbanError('usage', `A key expires within ten years, not in ${expires}`, {
        hint: 'Without --expires it lasts until it is revoked.',
      });
    }
    const key = await (await keysOf(call.store)).create({ name: name.trim(), scope, ...limit }, lastsMs);
    await record(call, 'keys.create', key.name, [scope, limit.board, limit.prefix].filter(Boolean).join(' '));
    return { success: true, message: `Created the key ${key.name}`, ...key };
  },
});

export const list = defineTask({
  description: "List the server's keys and when each was last used",
  examples: ['keys list'],
  withheld,
  params: {},
  output: objectWith({ keys: arrayOf(objectWith(KEY)) }),
  perform: async ({ store }) => ({ keys: (await keysOf(store)).list() }),
});

export const revoke = defineTask({
  description: 'End a key at once, with its sign-ins and open streams',
  examples: ['keys revoke sam'],
  effect: 'write',
  withheld,
  params: { name: { ...KEY_NAME, description: 'As `keys list` shows it' } },
  output: objectWith({ success: 'boolean', message: 'string', ...KEY }),
  async perform(call, { name }) {
    const key = await (await keysOf(call.store)).revoke(name.trim());
    await record(call, 'keys.revoke', key.name);
    return { success: true, message: `Revoked the key ${key.name}`, ...key };
  },
});

export const audit = defineTask({
  description: "Read the server's log of writes, refusals, sign-ins, key changes and share reads",
  examples: ['audit --since 24h', 'audit --key sam --action refusal'],
  withheld,
  params: {
    key: optional(NAME, 'Only this key'),
    action: optional(NAME, 'Only this command, such as move, or this kind: write, refusal, sign-in, key or share'),
    since: optional(shownAs('time', TEXT), 'Only from this date or time on, or the last 24h, 7d and so on'),
    limit: optional(COUNT, `At most this many of the newest (default: ${USUAL_LIMIT})`),
  },
  output: objectWith({ entries: 'array', total: 'integer' }),
  async perform({ store }, { key, action, since, limit = USUAL_LIMIT }) {
    const filter = { key, action, limit, since: since === undefined ? undefined : startOf(since, store.now()) };
    const { damaged, ...found } = await (await logOf(store)).read(filter);
    if (damaged > 0) store.warn(`The audit log has lines that cannot be read: ${damaged}`);
    return found;
  },
});

function startOf(since: string, now: Date): number {
  const start = /^\d+[smhdw]$/.test(since) ? now.getTime() - parseInterval('span', since) : parseTime(since);
  if (start !== null) return start;
  throw new KanbanError('invalid_input', `Not a time: ${since}`, {
    hint: 'Write a date such as 2026-01-31, a time such as 2026-01-31T09:00, or a span such as 24h.',
  });
}

async function record({ store, options }: Call, action: string, key: string, detail?: string): Promise<void> {
  (await logOf(store)).add({ kind: 'key', action, key, by: (await store.actor(options.agent)).name, detail });
}

async function keysOf(store: BoardStore) {
  return new (await import('@yurtle-kanban/access/keys')).Keys(store.project, () => store.now());
}

async function logOf(store: BoardStore) {
  return new (await import('@yurtle-kanban/access/audit')).AuditLog(store.project, () => store.now());
}
