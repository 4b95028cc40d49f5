import { appendFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { SIMPLE_QUERY } from './jobs.ts';
import { type Figures, median, ours } from './measure.ts';

/** Round trips to a running server, as a client sees them. */
export async function measureMcp(cwd: string, rounds: number): Promise<Figures> {
  const [command = '', ...args] = ours('mcp');
  const client = new Client({ name: 'bench', version: '1' });
  await client.connect(new StdioClientTransport({ command, args, cwd }));
  const time = async (name: string, input: Record<string, unknown>): Promise<number> => {
    const started = performance.now();
    const answer = await client.callTool({ name, arguments: input });
    if (answer.isError) throw new Error(`${name} failed: ${JSON.stringify(answer.content)}`);
    return performance.now() - started;
  };
  const read = (): Promise<number> => time('kanban_get_item', { item_id: 'FEAT-100' });
  const query = (): Promise<number> => time('kanban_query', { sparql: SIMPLE_QUERY });
  const folder = join(cwd, 'kanban-work/tasks');

  const times = { 'MCP read': [], 'MCP query again': [], 'MCP query after an edit': [] } as Record<string, number[]>;
  await read();
  times['MCP first query'] = [await query()];
  for (let round = 0; round < rounds; round++) {
    times['MCP read']?.push(await read());
    times['MCP query again']?.push(await query());
  }
  for (const name of readdirSync(folder).slice(0, rounds)) {
    appendFileSync(join(folder, name), '\nEdited outside the server\n');
    times['MCP query after an edit']?.push(await query());
  }
  await client.close();
  return new Map(Object.entries(times).map(([name, taken]) => [name, { ms: median(taken), mb: Number.NaN }]));
}
