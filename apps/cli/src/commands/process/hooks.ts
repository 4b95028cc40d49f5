import type { Hook, HookAction } from '@yurtle-kanban/board';
import type { HookStatus } from '@yurtle-kanban/core';
import { Argument, type Command } from 'commander';
import type { Cli } from '../../cli.ts';
import { command, parentCommand } from '../../command.ts';
import { escapeLine } from '../../terminal/escape.ts';

const TRUST: Record<HookStatus['trust'], string> = {
  trusted: 'This clone trusts the hook file.',
  environment: 'YURTLE_TRUST_HOOKS=1 trusts any hook file.',
  changed: 'The hook file has changed since it was trusted.',
  untrusted: 'This clone does not trust the hook file.',
};

export default (cli: Cli): Command => {
  const showStatus = async (): Promise<void> => {
    const status = await (await cli.service()).process.hooks();
    await cli.answer({ json: () => status, text: () => describe(cli, status) });
  };
  return parentCommand('hooks', 'See, trust and run the hooks', 'hooks list', 'hooks trust')
    .addCommand(command('list', 'Show the hooks, and whether this clone trusts them', 'hooks list').action(showStatus))
    .addCommand(
      command('trust', 'Let this clone run the shell, NATS and webhook actions as they are now', 'hooks trust').action(
        async () => {
          await (await cli.service()).process.trustHooks();
          await showStatus();
        },
      ),
    )
    .addCommand(
      command('untrust', 'Take that trust back', 'hooks untrust').action(async () => {
        await (await cli.service()).process.untrustHooks();
        await showStatus();
      }),
    )
    .addCommand(
      command('run', 'Fire an event that no write causes, for example from cron', 'hooks run stale --stale-after 2d')
        .addArgument(new Argument('<event>').choices(['stale']))
        .option('--stale-after <duration>', 'How long in progress is too long (default: 24h)')
        .action(async (_event: string, { staleAfter }: { staleAfter?: string }) => {
          const ids = (await (await cli.service()).process.announceStale(staleAfter)).map(({ id }) => id);
          const message = ids.length > 0 ? `Fired on_stale for ${ids.join(', ')}` : 'Nothing is stale';
          await cli.answer({ json: () => ({ success: true, message, ids }), text: () => escapeLine(message) });
        }),
    );
};

function describe(cli: Cli, { file, hooks, trust, blocked }: HookStatus): string {
  if (hooks.length === 0) return `There are no hooks. They go in ${file}.`;
  const lines = hooks.flatMap((hook) => [
    cli.colors.bold(hook.event) + escapeLine(filtersOf(hook)),
    ...hook.actions.map((action) => escapeLine(`  ${action.type}: ${targetOf(action)}`)),
  ]);
  const advice = ' Shell, NATS and webhook actions are skipped until you run: yurtle-kanban hooks trust';
  return [...lines, '', blocked ? cli.colors.yellow(TRUST[trust] + advice) : TRUST[trust]].join('\n');
}

function filtersOf({ itemTypes, from, to }: Hook): string {
  return `${itemTypes.length > 0 ? ` for ${itemTypes.join(', ')}` : ''}${from ? ` from ${from}` : ''}${to ? ` to ${to}` : ''}`;
}

function targetOf(action: HookAction): string {
  switch (action.type) {
    case 'log':
      return action.path;
    case 'shell':
      return action.command;
    case 'create_item':
      return `${action.itemType} "${action.title}"`;
    case 'nats_publish':
      return action.subject;
    case 'notify':
      return action.channel;
    case 'webhook':
      return action.url;
  }
}
