import { WebStandardStreamableHTTPServerTransport } from '@modelcontextprotocol/sdk/server/webStandardStreamableHttp.js';
import { createServer } from './server.ts';
import type { McpOptions, Served } from './session.ts';

/** Streamable HTTP without sessions: each request gets a server of its own, so any process can answer the next. */
export async function answerMcp(
  options: McpOptions,
  request: Request,
  { lean, ...served }: Served & { lean: boolean },
): Promise<Response> {
  const server = createServer({ ...options, lean }, served);
  const transport = new WebStandardStreamableHTTPServerTransport({ enableJsonResponse: true });
  await server.connect(transport);
  // Closing the server stops a query whose client has gone, and no answer follows.
  const abandoned = new Promise<Response>((resolve) => {
    request.signal.addEventListener('abort', () => resolve(new Response(null, { status: 499 })));
  });
  return Promise.race([transport.handleRequest(request), abandoned]).finally(() => server.close());
}
