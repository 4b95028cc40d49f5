import { type CommandGroup, lazy } from '../../command.ts';

export const mergeCommands: CommandGroup = {
  'merge-driver': lazy(() => import('./merge-driver.ts')),
};
