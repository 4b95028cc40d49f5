import { type CommandGroup, lazy } from '../../command.ts';

export const searchCommands: CommandGroup = {
  search: lazy(() => import('./search.ts')),
  similar: lazy(() => import('./similar.ts')),
  model: lazy(() => import('./model.ts')),
};
