import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { Server } from '@modelcontextprotocol/sdk/server/index.js';
import {
  CallToolRequestSchema,
  GetPromptRequestSchema,
  ListPromptsRequestSchema,
  ListResourcesRequestSchema,
  ListResourceTemplatesRequestSchema,
  ListToolsRequestSchema,
  type McpError,
  ReadResourceRequestSchema,
  RootsListChangedNotificationSchema,
} from '@modelcontextprotocol/sdk/types.js';
import type { Config } from '@yurtle-kanban/core';
import { callTool } from './call.ts';
import { INSTRUCTIONS, LEAN_INSTRUCTIONS } from './guide.ts';
import { sendHeartbeats } from './heartbeats.ts';
import { getPrompt, promptList } from './prompts.ts';
import { RESOURCE_TEMPLATES, readResource, resourceList } from './resources.ts';
import { type McpOptions, type Served, Session } from './session.ts';
import { toolList } from './tool-list.ts';
import { LineTransport } from './transport.ts';

const ROOTS_TIMEOUT = 5000;

/** Serves on stdin and stdout. The process ends when its input does and every request is answered. */
export async function serveMcp(options: McpOptions): Promise<void> {
  // Stdout is the protocol's, and a plugin may log.
  globalThis.console = new console.Console(process.stderr);
  await createServer(options).connect(new LineTransport(process.stdin, process.stdout));
}

/** With `served`, it answers one request of a web server's client. */
export function createServer(options: McpOptions, served?: Served): Server {
  const instructions = options.lean ? LEAN_INSTRUCTIONS : INSTRUCTIONS;
  // The SDK's plain Server, because the tools' schemas follow the board and their errors are JSON.
  const server = new Server(
    { name: 'yurtle-kanban', version: options.version },
    { capabilities: { tools: { listChanged: !served }, resources: {}, prompts: {} }, instructions },
  );
  const session = new Session(options, () => clientRoots(server, options.log), served);
  server.onerror = (error) => options.log(error.message);
  server.setNotificationHandler(RootsListChangedNotificationSchema, () => session.forgetBoard());
  // A web server cannot tell whether its client is still there.
  if (!served) server.oninitialized = () => void sendHeartbeats(() => session.service(), options.log);
  handleTools(server, session);
  server.setRequestHandler(ListResourcesRequestSchema, () => ({ resources: resourceList() }));
  server.setRequestHandler(ListResourceTemplatesRequestSchema, () => ({ resourceTemplates: RESOURCE_TEMPLATES }));
  server.setRequestHandler(ReadResourceRequestSchema, ({ params }) => readResource(session, params.uri));
  server.setRequestHandler(ListPromptsRequestSchema, () => ({ prompts: promptList() }));
  server.setRequestHandler(GetPromptRequestSchema, ({ params }) => getPrompt(session, params.name, params.arguments));
  return server;
}

function handleTools(server: Server, session: Session): void {
  /** What the client was last told, and the settings that it came from. */
  let listed: { config: Config | undefined; text: string } | undefined;
  server.setRequestHandler(ListToolsRequestSchema, async () => {
    const config = await session.config();
    const tools = await toolList(session, config);
    listed = { config, text: JSON.stringify(tools) };
    return { tools };
  });
  server.setRequestHandler(CallToolRequestSchema, async ({ params }, { signal }) => {
    const result = await callTool(session, params.name, params.arguments ?? {}, signal);
    const [known, config] = [listed, listed && (await session.config())];
    if (known && config !== known.config) {
      known.config = config;
      if (JSON.stringify(await toolList(session, config)) !== known.text && listed === known) {
        listed = undefined;
        await server.sendToolListChanged();
      }
    }
    return result;
  });
}

async function clientRoots(server: Server, log: McpOptions['log']): Promise<string[]> {
  if (!server.getClientCapabilities()?.roots) return [];
  try {
    const { roots } = await server.listRoots(undefined, { timeout: ROOTS_TIMEOUT });
    return roots.map(({ uri }) => fileURLToPath(uri)).filter((folder) => existsSync(folder));
  } catch (error) {
    log(`Using the current folder, as the client gave no usable roots: ${(error as McpError).message}`);
    return [];
  }
}
