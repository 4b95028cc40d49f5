export type { InstallAgentsInput, UninstallAgentsInput } from '@yurtle-kanban/board/agents';
export type { CloseInput, Closing } from '@yurtle-kanban/board/pull-requests';
export type { AgentsArea } from './area.ts';
