import type { CommandGroup } from '../../command.ts';

export const processCommands: CommandGroup = {};
