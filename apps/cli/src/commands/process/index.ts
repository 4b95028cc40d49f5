import { type CommandGroup, lazy } from '../../command.ts';

export const processCommands: CommandGroup = {
  epic: async (cli) => (await import('./campaign.ts')).campaignCommand(cli, 'epic'),
  voyage: async (cli) => (await import('./campaign.ts')).campaignCommand(cli, 'voyage'),
  check: async (cli) => (await import('./check.ts')).checkCommand(cli, 'check'),
  uncheck: async (cli) => (await import('./check.ts')).checkCommand(cli, 'uncheck'),
  deps: lazy(() => import('./deps.ts')),
  metrics: lazy(() => import('./metrics.ts')),
  archive: lazy(() => import('./archive.ts')),
  restore: lazy(() => import('./restore.ts')),
  remove: lazy(() => import('./remove.ts')),
};

export const upkeepCommands: CommandGroup = {
  hooks: lazy(() => import('./hooks.ts')),
  doctor: lazy(() => import('./doctor.ts')),
  migrate: lazy(() => import('./migrate.ts')),
  completion: lazy(() => import('./completion.ts')),
};
