import type { CommandGroup } from '../../command.ts';

export const exchangeCommands: CommandGroup = {};
