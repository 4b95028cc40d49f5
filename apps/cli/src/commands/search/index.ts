import type { CommandGroup } from '../../command.ts';

export const searchCommands: CommandGroup = {};
