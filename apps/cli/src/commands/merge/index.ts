import type { CommandGroup } from '../../command.ts';

export const mergeCommands: CommandGroup = {};
