import type { InstallAgentsInput, WriteResult } from '@yurtle-kanban/core';
import { type Command, Option } from 'commander';
import type { Cli } from '../../cli.ts';
import { command, parentCommand } from '../../command.ts';

export default (cli: Cli): Command => {
  const answer = (result: WriteResult): Promise<void> => cli.answerWrite(result, { json: { files: result.files } });
  const install = command(
    'install',
    'Add a marked block to AGENTS.md or CLAUDE.md, and the MCP server to .mcp.json',
    'agents install --file CLAUDE.md',
  )
    .addOption(
      new Option('--file <name>', 'Where the block goes, instead of those that exist').choices([
        'AGENTS.md',
        'CLAUDE.md',
      ]),
    )
    .action(async ({ file }: InstallAgentsInput) => answer(await (await cli.service()).agents.install({ file })));
  const uninstall = command('uninstall', 'Take the block and the server out again', 'agents uninstall').action(
    async () => answer(await (await cli.service()).agents.uninstall()),
  );
  return parentCommand('agents', 'Tell coding agents about the board', 'agents install')
    .addCommand(install)
    .addCommand(uninstall);
};
