import { resolve } from 'node:path';
import type { McpHandler, ServerOptions } from '@yurtle-kanban/web';
import { type Command, InvalidArgumentError } from 'commander';
import type { Cli } from '../../cli.ts';
import { command, integer, positiveInteger, withLastingRecording, withRevision } from '../../command.ts';
import { VERSION } from '../../version.ts';

interface Flags
  extends Pick<ServerOptions, 'clone' | 'host' | 'auth' | 'tlsCert' | 'tlsKey' | 'behindProxy' | 'publicUrl' | 'rate'> {
  port?: number;
  open?: boolean;
  readOnly?: boolean;
}

export default (cli: Cli): Command =>
  withLastingRecording(
    withRevision(
      command(
        'serve',
        'Show the board live in a browser, with a JSON API',
        'serve --open',
        'serve --read-only -p 8080',
        'serve --host 0.0.0.0 --tls-cert cert.pem --tls-key key.pem',
      ),
    )
      .option('-p, --port <number>', 'By default 4747 or the next free one. 0 takes any', portNumber)
      .option('--open', 'Open it in the default browser')
      .option('--read-only', 'Refuse every change')
      .option('--clone <url>', 'Clone this repository first, or go on with its clone here, and push every write')
      .option('--auth', 'Ask for keys, which `keys create` makes')
      .option('--host <address>', 'Listen there, such as on 0.0.0.0. Beyond loopback it needs keys and TLS')
      .option('--tls-cert <file>', 'The certificate chain, as PEM')
      .option('--tls-key <file>', 'Its private key, as PEM')
      .option('--behind-proxy', 'A proxy ends TLS. It needs keys and --public-url')
      .option('--public-url <url>', 'The address that clients use')
      .option('--rate <number>', 'Requests a minute for each key (default: 6000)', positiveInteger),
  ).action(async (flags: Flags) => {
    const { port, open, readOnly, clone, host, auth, behindProxy, publicUrl, rate } = flags;
    const [tlsCert, tlsKey] = [flags.tlsCert, flags.tlsKey].map((path) => path && resolve(cli.host.cwd, path));
    const { startServer } = await import('@yurtle-kanban/web');
    const { commit, push } = cli.writeOptions;
    // Unlike `cli.warn`, this does not fall silent after the first few.
    const onWarning = (message: string): void => cli.note(`Warning: ${message}`);
    const server = await startServer(cli.host.cwd, {
      ...cli.openOptions,
      onWarning,
      keepFresh: true,
      port,
      readOnly,
      commit,
      push,
      version: VERSION,
      mcp: mcpHandler(cli),
      clone,
      host,
      auth,
      tlsCert,
      tlsKey,
      behindProxy,
      publicUrl,
      rate,
    });
    const stopped = stopSignal();
    await cli.answer({
      json: () => ({ url: server.url }),
      text: () => `The board is at ${publicUrl ? `${publicUrl}, through ` : ''}${server.url}`,
    });
    cli.note('Press Ctrl+C to stop.');
    if (open) await server.openBrowser().catch((error: Error) => onWarning(`No browser opened: ${error.message}`));
    await stopped;
    await server.close();
  });

/** MCP's SDK is loaded by the first request that needs it. */
export function mcpHandler(cli: Cli): McpHandler {
  const options = { cwd: cli.host.cwd, version: VERSION, log: (message: string) => cli.note(`MCP: ${message}`) };
  return async (request, client) => (await import('@yurtle-kanban/mcp')).answerMcp(options, request, client);
}

function portNumber(text: string): number {
  if (integer(text) >= 0 && integer(text) <= 65_535) return integer(text);
  throw new InvalidArgumentError('It should be from 0 to 65535.');
}

function stopSignal(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => resolve());
  });
}
