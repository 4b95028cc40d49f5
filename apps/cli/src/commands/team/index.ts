import type { CommandGroup } from '../../command.ts';

export const teamCommands: CommandGroup = {};
