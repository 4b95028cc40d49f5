// One feature of ten tasks, planned and worked through over MCP by a scripted agent that knows only what it is told.
import { join } from 'node:path';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';

/** Each size is that of JSON on the wire, without the JSON-RPC envelope. */
export interface Cost {
  tools: number;
  /** The list of tools and the server's instructions, which a host sends once. */
  listBytes: number;
  calls: number;
  /** The names and arguments of all calls. */
  sentBytes: number;
  /** All results, whole. */
  answerBytes: number;
}

type Json = Record<string, unknown>;
type Call = <Answer = Json>(tool: string, args?: Json) => Promise<Answer>;

const SERVER = join(import.meta.dirname, '../../../../dist/mcp.js');
const AGENT = 'claude-1';
/** A new board has room for this many in ready, so the other tasks start in the backlog. */
const READY_LIMIT = 5;
const FEATURE = {
  title: 'Export invoices',
  description: 'Customers want their invoices as files.',
  status: 'in_progress',
  assignee: AGENT,
};
const PARTS = 'schema,reader,totals,tax lines,CSV writer,PDF writer,download route,settings page,audit entry,manual';
const TASKS = PARTS.split(',').map((part, index) => ({
  title: `Add the ${part}`,
  description: `The export needs its ${part}. Follow the billing module.`,
  criteria: [`The ${part} works for every currency`, 'Tests cover it'],
  ...(index < READY_LIMIT && { status: 'ready' }),
}));
const HAND_IN = { comment: 'Built as planned. The new tests pass.', new_status: 'review' };

/** `cwd` holds a new board. Each task waits for the one before it, and is ticked, commented on, reviewed and done. */
export async function costOfJob(cwd: string, server: 'lean' | 'full'): Promise<Cost> {
  const client = new Client({ name: 'bench', version: '1' });
  const args = [SERVER, ...(server === 'lean' ? ['--lean'] : [])];
  const env = process.env as Record<string, string>;
  await client.connect(new StdioClientTransport({ command: process.execPath, args, cwd, env, stderr: 'ignore' }));
  const { tools } = await client.listTools();
  const listBytes = bytesOf(tools) + bytesOf(client.getInstructions());
  const cost = { tools: tools.length, listBytes, calls: 0, sentBytes: 0, answerBytes: 0 };

  const call: Call = async (tool, given = {}) => {
    // No server is started with a name, as none that `agents install` sets up is.
    const request = { name: `kanban_${tool}`, arguments: { ...given, agent: AGENT } };
    const result = await client.callTool(request);
    const [{ text }] = result.content as [{ text: string }];
    if (result.isError) throw new Error(`${request.name} failed: ${text}`);
    cost.calls++;
    cost.sentBytes += bytesOf(request);
    cost.answerBytes += bytesOf(result);
    return JSON.parse(text);
  };
  try {
    await call('prime');
    await (server === 'lean' ? workLean(call) : workFull(call));
  } finally {
    await client.close();
  }
  return cost;
}

async function workLean(call: Call): Promise<void> {
  type Claimed = { id: string; criteria: string[] };
  const subtasks = TASKS.map((task, index) => ({ ...task, ...(index > 0 && { after: [index] }) }));
  const made = await call<{ id: string; subtasks: string[] }>('create_item', {
    item_type: 'feature',
    ...FEATURE,
    subtasks,
  });
  let next = await call<Claimed>('claim');
  for (const index of TASKS.keys()) {
    const { id, criteria } = next;
    await call('update_item', { item_id: id, check: criteria.map((line) => Number.parseInt(line, 10)), ...HAND_IN });
    if (index === READY_LIMIT - 1)
      await call('update_item', { item_id: made.subtasks.slice(READY_LIMIT).join(), new_status: 'ready' });
    const isLast = index === TASKS.length - 1;
    const done = { item_id: id, new_status: 'done', ...(!isLast && { claim_next: true }) };
    ({ next } = await call<{ next: Claimed }>('update_item', done));
  }
  await call('update_item', { item_id: made.id, new_status: 'done' });
}

async function workFull(call: Call): Promise<void> {
  const tasks = TASKS.map((task, index) => ({
    ...{ do: 'create', as: `t${index}`, type: 'task', parent: '$feature', ...task },
    ...(index > 0 && { depends_on: [`$t${index - 1}`] }),
  }));
  const plan = [{ do: 'create', as: 'feature', type: 'feature', ...FEATURE }, ...tasks];
  const { ids } = await call<{ ids: Json }>('apply', { plan });
  const later = tasks.slice(READY_LIMIT).map(({ as }) => ids[as]);
  for (const index of TASKS.keys()) {
    if (index === READY_LIMIT) await call('move_item', { item_id: later.join(), new_status: 'ready' });
    const { item } = await call<{ item: { id: string; criteria: Json[] } }>('claim');
    await call('move_item', { item_id: item.id, check: item.criteria.map(({ number }) => number), ...HAND_IN });
    await call('move_item', { item_id: item.id, new_status: 'done' });
  }
  await call('move_item', { item_id: ids.feature, new_status: 'done' });
}

function bytesOf(value: unknown): number {
  return Buffer.byteLength(JSON.stringify(value));
}
