import type { CommandGroup } from '../../command.ts';

export const agentCommands: CommandGroup = {};
