import type { CommandGroup } from '../../command.ts';

export const webCommands: CommandGroup = {};
