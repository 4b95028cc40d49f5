import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js';
import { onTestFinished } from 'vitest';

export async function clientOn(transport) {
  const client = new Client({ name: 'test', version: '1.0.0' });
  await client.connect(transport);
  onTestFinished(() => client.close());
  const { tools } = await client.listTools();
  const call = async (name, input = {}) =>
    JSON.parse((await client.callTool({ name: `kanban_${name}`, arguments: input })).content[0].text);
  return { client, tools, call };
}

export const overHttp = (url, headers = {}) =>
  clientOn(new StreamableHTTPClientTransport(new URL(url), { requestInit: { headers } }));
