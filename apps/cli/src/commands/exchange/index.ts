import { type CommandGroup, lazy } from '../../command.ts';

export const exchangeCommands: CommandGroup = {
  export: lazy(() => import('./export.ts')),
  import: lazy(() => import('./import.ts')),
};
