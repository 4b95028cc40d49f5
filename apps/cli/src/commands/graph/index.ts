import { type CommandGroup, lazy } from '../../command.ts';

export const graphCommands: CommandGroup = {
  query: lazy(() => import('./query.ts')),
  graph: lazy(() => import('./graph.ts')),
  repl: lazy(() => import('./repl.ts')),
};
