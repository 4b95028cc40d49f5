import { formatTime, KanbanError, sameName } from '@yurtle-kanban/board';
import {
  arrayOf,
  FLAG,
  LINE,
  LIST,
  NAME,
  narrowed,
  objectWith,
  optional,
  orNull,
  required,
  shownAs,
  TEXT,
} from '@yurtle-kanban/board/catalogue';
import { type Agent, silenceUntil, stateOf } from '@yurtle-kanban/board/team';
import {
  fetchAgentsOrWarn,
  glanceOnce,
  keepAgentsFresh,
  knownAgent,
  notRegistered,
  registerAgent,
  removeAgent,
  sendHeartbeat,
} from '@yurtle-kanban/store/roster';
import { defineTask, defineView } from '../catalogue/entry.ts';

const AGENT = required(NAME, 'The name that it acts by', { argument: true });
const MACHINE = optional(
  shownAs(
    'name',
    narrowed(LINE, (text) => text.length <= 255, 'must have 255 characters at most'),
  ),
  "Where it runs, instead of this machine's name",
);
const DONE = { success: 'boolean', message: 'string', shared: 'boolean' } as const;

export const register = defineTask({
  description: 'Add an agent to the list of who is there, or change its abilities',
  examples: ['agents register builder --can typescript,gpu'],
  effect: 'write',
  params: {
    name: AGENT,
    can: optional(shownAs('abilities', LIST), "What it is able to do, which an item's `needs` are held against"),
    every: optional(shownAs('duration', TEXT), 'The time between its heartbeats (1m by default)'),
    machine: MACHINE,
  },
  output: objectWith(DONE),
  async perform({ store }, { machine, ...given }) {
    const { name } = await store.actor(given.name);
    const { put: [agent] = [], shared } = await registerAgent(store, { ...given, name }, machine);
    const abilities = agent?.can.length ? `, which can ${agent.can.join(', ')}` : '';
    const minutes = agent && silenceUntil('gone', agent) / 60_000;
    const rule = `After ${minutes} min without a heartbeat it is gone, and its leased work can be picked`;
    return { success: true, message: `Registered ${name}${abilities}. ${rule}`, shared };
  },
});

export const heartbeat = defineTask({
  description: 'Say that an agent is still there, which keeps its leases alive',
  examples: ['agents heartbeat builder'],
  effect: 'write',
  params: {
    name: optional(NAME, 'By default whoever acts', { argument: true }),
    ifDue: optional(FLAG, 'Do nothing unless the agent is registered, and its next heartbeat is due'),
    machine: MACHINE,
  },
  output: objectWith({ ...DONE, every: orNull('number') }),
  async perform({ store, options }, { name: given = options.agent, ifDue, machine }) {
    const { name, isAgent } = await store.actor(given);
    if (ifDue && isAgent && !knownAgent(store, name)) await glanceOnce(store, await store.config());
    const known = knownAgent(store, name);
    if (ifDue && !(known && isDue(known, store.now()))) {
      return { success: true, message: `No heartbeat of ${name} is due`, shared: false, every: known?.every ?? null };
    }
    // A key's agent does not run on the server's machine.
    const where = machine ?? (options.caller && known?.machine);
    const { put: [agent] = [], shared } = await sendHeartbeat(store, name, { machine: where });
    if (!agent && !ifDue) throw notRegistered(name);
    const message = agent ? `${agent.name} is active` : `${name} was removed`;
    return { success: true, message, shared, every: agent?.every ?? null };
  },
});

export const remove = defineTask({
  description: 'Take an agent off the list. It keeps its items until their leases end',
  examples: ['agents remove builder'],
  effect: 'write',
  params: { name: AGENT },
  output: objectWith(DONE),
  async perform({ store }, { name }) {
    const { drop = [], shared } = await removeAgent(store, name);
    return { success: true, message: `Removed ${drop.map((agent) => agent.name).join(', ')}`, shared };
  },
});

export const list = defineView({
  description: 'List the registered agents, what they hold, and whether they are active, late or gone',
  examples: ['agents list'],
  params: {
    recent: optional(FLAG, 'What was heard in the last 30 seconds will do', {
      withheld: { cli: 'It is for those that ask again and again' },
    }),
  },
  output: objectWith({
    agents: arrayOf(
      objectWith({
        name: 'string',
        machine: 'string',
        can: 'array',
        state: 'string',
        last_seen: 'string',
        items: 'array',
      }),
    ),
  }),
  async read(store, { recent }) {
    if (store.options.at !== undefined)
      throw new KanbanError('usage', 'Heartbeats have no history, so agents cannot be listed at a revision');
    const board = await store.read();
    await (recent ? keepAgentsFresh(store, board.config) : fetchAgentsOrWarn(store, board.config));
    return board;
  },
  answer({ store, board }) {
    const running = board.inStatus('in_progress');
    const agents = (board.source.agents?.() ?? []).map((agent) => ({
      name: agent.name,
      machine: agent.machine,
      can: agent.can,
      state: stateOf(agent, store.now()),
      last_seen: formatTime(new Date(agent.seenAt)),
      items: running.filter(({ assignee }) => sameName(assignee, agent.name)).map(({ id }) => id),
    }));
    return { agents: agents.sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true })) };
  },
});

/** Half of the pause is enough, so that a timer which fires a little early skips no heartbeat. */
function isDue({ seenAt, every }: Agent, now: Date): boolean {
  return Math.abs(now.getTime() - Date.parse(seenAt)) >= every * 500;
}
