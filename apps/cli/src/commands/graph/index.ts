import type { CommandGroup } from '../../command.ts';

export const graphCommands: CommandGroup = {};
