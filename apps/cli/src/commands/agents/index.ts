import { type CommandGroup, lazy } from '../../command.ts';

export const agentCommands: CommandGroup = {
  agents: lazy(() => import('./agents.ts')),
  mcp: lazy(() => import('./mcp.ts')),
  'close-from-pr': lazy(() => import('./close-from-pr.ts')),
};
