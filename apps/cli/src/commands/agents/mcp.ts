import type { Command } from 'commander';
import type { Cli } from '../../cli.ts';
import { parentCommand } from '../../command.ts';
import { VERSION } from '../../version.ts';

export default (cli: Cli): Command =>
  parentCommand('mcp', 'Serve the board to an agent, by MCP over stdin and stdout', 'mcp --agent claude-1')
    .version(VERSION, '--version', 'Show the version')
    .option('--root <folder>', "The board's folder, instead of the client's roots or the current folder")
    .option('--agent <name>', 'Who acts when a call names nobody, instead of YURTLE_AGENT or the git user')
    .option('--lean', 'Offer 8 tools with short answers, which cost an agent less context')
    .action(async (flags: { root?: string; agent?: string; lean?: boolean }) => {
      const { relayMcp, serveMcp } = await import('@yurtle-kanban/mcp');
      const { cwd, env } = cli.host;
      const options = { ...flags, cwd, env, version: VERSION, log: (message: string) => cli.note(message) };
      if (flags.root !== undefined) await cli.requireCheckout('--root');
      await (cli.server ? relayMcp(cli.server, options) : serveMcp(options));
    });
