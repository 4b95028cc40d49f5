import type { CommandGroup } from '../../command.ts';

export const researchCommands: CommandGroup = {};
