import { type CommandGroup, lazy } from '../../command.ts';

export const teamCommands: CommandGroup = {
  claim: lazy(() => import('./claim.ts')),
  release: lazy(() => import('./release.ts')),
  bounce: lazy(() => import('./bounce.ts')),
  control: lazy(() => import('./control.ts')),
  sync: lazy(() => import('./sync.ts')),
  'next-id': lazy(() => import('./next-id.ts')),
  renumber: lazy(() => import('./renumber.ts')),
  log: lazy(() => import('./log.ts')),
  diff: lazy(() => import('./diff.ts')),
};
