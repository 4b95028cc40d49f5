import type { MessagePort } from 'node:worker_threads';

export type Fetch = (url: string, init: RequestInit) => Promise<Response>;

/** A request of the engine's thread, and where to send what came of it. */
export interface RelayedRequest {
  readonly url: string;
  readonly init: RequestInit;
  readonly port: MessagePort;
}

/** Defines `relayedFetch` on the engine's thread. A function cannot cross to it, so its requests cross to the caller's. */
export const RELAY_SCRIPT = `
  async function relayedFetch(input, options) {
    const request = new Request(input, options);
    const body = request.body && (await request.arrayBuffer());
    const init = { method: request.method, headers: [...request.headers], body };
    const { port1, port2 } = new MessageChannel();
    parentPort.postMessage({ relayed: { url: request.url, init, port: port2 } }, [port2]);
    const [reply] = await require('node:events').once(port1, 'message');
    port1.close();
    if (reply.fault) throw new Error(reply.fault);
    return Object.defineProperty(new Response(reply.body, reply), 'url', { value: reply.url });
  }`;

export async function relay({ url, init, port }: RelayedRequest, send: Fetch, signal: AbortSignal): Promise<void> {
  try {
    const response = await send(url, { ...init, signal });
    const { status, statusText, headers, body } = response;
    const reply = { url: response.url, status, statusText, headers: [...headers], body };
    port.postMessage(reply, body ? [body as never] : []);
  } catch (error) {
    const { message, cause } = error as Error;
    port.postMessage({ fault: cause instanceof Error ? `${message}: ${cause.message}` : message });
  }
}
