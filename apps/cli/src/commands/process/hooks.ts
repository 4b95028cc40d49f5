import type { Hook, HookAction } from '@yurtle-kanban/board';
import type { HookStatus } from '@yurtle-kanban/core';
import type { Cli } from '../../cli.ts';
import { messageOf } from '../../entries/present.ts';
import { presenter } from '../../entries/presenter.ts';
import { escapeLine } from '../../terminal/escape.ts';

const TRUST: Record<HookStatus['trust'], string> = {
  trusted: 'This clone trusts the hook file.',
  environment: 'YURTLE_TRUST_HOOKS=1 trusts any hook file.',
  changed: 'The hook file has changed since it was trusted.',
  untrusted: 'This clone does not trust the hook file.',
};

export const status = presenter<'hooks.list'>({ text: ({ cli, answer }) => describe(cli, answer) });

export const run = presenter<'hooks.run'>({ text: async (shown) => escapeLine(await messageOf(shown)) });

function describe(cli: Cli, { file, hooks, trust, blocked }: HookStatus): string {
  if (hooks.length === 0) return `There are no hooks. They go in ${file}.`;
  const lines = hooks.flatMap((hook) => [
    cli.colors.bold(hook.event) + escapeLine(filtersOf(hook)),
    ...hook.actions.map((action) => escapeLine(`  ${action.type}: ${targetOf(action)}${secretsOf(action)}`)),
  ]);
  const advice = ' Shell, NATS and webhook actions are skipped until you run: yurtle-kanban hooks trust';
  return [...lines, '', blocked ? cli.colors.yellow(TRUST[trust] + advice) : TRUST[trust]].join('\n');
}

function filtersOf({ itemTypes, from, to }: Hook): string {
  return `${itemTypes.length > 0 ? ` for ${itemTypes.join(', ')}` : ''}${from ? ` from ${from}` : ''}${to ? ` to ${to}` : ''}`;
}

function secretsOf({ secrets }: HookAction): string {
  return secrets ? ` (with the secrets ${secrets.join(', ')})` : '';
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
    case 'plugin':
      return action.name;
    case 'webhook':
      return action.url;
  }
}
