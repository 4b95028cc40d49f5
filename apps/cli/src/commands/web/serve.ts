import type { McpHandler } from '@yurtle-kanban/web';
import { type Command, InvalidArgumentError } from 'commander';
import type { Cli } from '../../cli.ts';
import { command, integer, withLastingRecording, withRevision } from '../../command.ts';
import { VERSION } from '../../version.ts';

interface Flags {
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
      ),
    )
      .option('-p, --port <number>', 'By default 4747 or the next free one. 0 takes any', portNumber)
      .option('--open', 'Open it in the default browser')
      .option('--read-only', 'Refuse every change'),
  ).action(async ({ port, open, readOnly }: Flags) => {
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
    });
    const stopped = stopSignal();
    await cli.answer({ json: () => ({ url: server.url }), text: () => `The board is at ${server.url}` });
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
