import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { ListRootsRequestSchema } from '@modelcontextprotocol/sdk/types.js';
import { expect, onTestFinished } from 'vitest';

export const DIST = join(import.meta.dirname, '../../../dist');

/** The SDK's client on the built server. It checks each answer against the tool's output schema. */
export async function connect(cwd, { args = [join(DIST, 'mcp.js')], roots } = {}) {
  const client = new Client(
    { name: 'test', version: '1.0.0' },
    { capabilities: roots ? { roots: { listChanged: true } } : {} },
  );
  if (roots)
    client.setRequestHandler(ListRootsRequestSchema, () => ({
      roots: roots.map((root) => ({ uri: pathToFileURL(root).href })),
    }));
  const faults = [];
  client.onerror = (error) => faults.push(error);
  await client.connect(
    new StdioClientTransport({ command: process.execPath, args, cwd, env: process.env, stderr: 'ignore' }),
  );
  onTestFinished(async () => {
    await client.close();
    expect(faults, 'stdout held something that is not JSON-RPC').toEqual([]);
  });
  const { tools } = await client.listTools();

  async function answer(name, input, isError) {
    const result = await client.callTool({ name: `kanban_${name}`, arguments: input });
    const json = JSON.parse(result.content[0].text);
    expect(result.isError ?? false, result.content[0].text).toBe(isError);
    if (!isError) expect(result.structuredContent).toEqual(args.includes('--lean') ? undefined : json);
    return json;
  }
  return {
    client,
    tools,
    call: (name, input = {}) => answer(name, input, false),
    refusal: (name, input = {}) => answer(name, input, true),
  };
}

export const ids = (rows) => rows.map(({ id }) => id);
