import { type CommandGroup, lazy } from '../../command.ts';

export const webCommands: CommandGroup = {
  serve: lazy(() => import('./serve.ts')),
};
