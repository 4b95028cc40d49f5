import {
  ErrorCode,
  isJSONRPCRequest,
  type JSONRPCMessage,
  type JSONRPCRequest,
} from '@modelcontextprotocol/sdk/types.js';
import { asKanbanError, KanbanError, KanbanService } from '@yurtle-kanban/core';
import { connectTo } from '@yurtle-kanban/core/remote';
import { refusalResult } from './call.ts';
import { sendHeartbeatsAfar } from './heartbeats.ts';
import { offeredTools } from './offered.ts';
import type { McpOptions } from './session.ts';
import { TOOLS } from './tools/index.ts';
import { LineTransport } from './transport.ts';

const ACCEPT = 'application/json, text/event-stream';

/** Passes what comes on stdin to a server's `/mcp`, for a host that can only start a program. */
export async function relayMcp(
  { url, token }: { url: string; token: string | undefined },
  options: McpOptions,
): Promise<void> {
  const transport = new LineTransport(process.stdin, process.stdout);
  const connection = connectTo(url, token, options.env);
  const agent = options.agent ?? options.env?.YURTLE_AGENT;
  const route = `mcp?${new URLSearchParams({ ...(agent && { agent }), ...(options.lean && { lean: 'true' }) })}`;
  const tools = [...offeredTools({ isLean: options.lean === true }), ...TOOLS];
  const running = new Map<unknown, AbortController>();
  let earlierWrites: Promise<unknown> = Promise.resolve();

  async function pass(request: JSONRPCRequest, writes: boolean, signal: AbortSignal): Promise<void> {
    try {
      const { mediaType, text } = await connection.post(route, request, { accept: ACCEPT, writes, signal });
      if (mediaType !== 'application/json') throw new KanbanError('unreachable', `${connection.url} has no /mcp`);
      await transport.send(JSON.parse(text));
    } catch (error) {
      if (!signal.aborted) await transport.send(failureOf(request, error as Error));
    } finally {
      running.delete(request.id);
    }
  }

  transport.onmessage = (message) => {
    if ('method' in message && message.method === 'notifications/cancelled')
      running.get(message.params?.requestId)?.abort();
    // The server keeps no session, so it has no use for a notification.
    if (!isJSONRPCRequest(message)) return;
    const tool = tools.find(({ name }) => name === message.params?.name);
    const writes = message.method === 'tools/call' && tool?.effect !== 'reads';
    const stop = new AbortController();
    running.set(message.id, stop);
    const passed = earlierWrites.then(() => pass(message, writes, stop.signal));
    if (writes) earlierWrites = passed;
  };
  await transport.start();
  const service = await KanbanService.connect(url, token, { agent, env: options.env, onWarning: options.log });
  void sendHeartbeatsAfar(service, options.log);
}

function failureOf({ id, method }: JSONRPCRequest, cause: Error): JSONRPCMessage {
  const refusal = asKanbanError(cause);
  if (refusal && method === 'tools/call') return { jsonrpc: '2.0', id, result: refusalResult(refusal) };
  const message = [cause.message, refusal?.hint].filter(Boolean).join('. ');
  return { jsonrpc: '2.0', id, error: { code: ErrorCode.InternalError, message, data: refusal?.toJSON() } };
}
