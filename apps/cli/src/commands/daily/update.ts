import { KanbanError } from '@yurtle-kanban/core';
import { Option } from 'commander';
import { presenter } from '../../entries/presenter.ts';
import { lineForEach, missingArgument } from '../changes/several.ts';

export default presenter<'update', { clearBody?: boolean }>({
  flags: (command) =>
    command.addOption(new Option('--clear-body', 'Remove the body').conflicts(['body', 'description', 'bodyFile'])),
  lines: lineForEach,
  input({ input, flags }) {
    if (input.id === undefined && !input.where) throw missingArgument('update', 'id');
    // A shell variable that was never set must not wipe the text.
    if (input.description?.trim() === '')
      throw new KanbanError('invalid_input', 'The body is blank', { hint: 'To remove it, use --clear-body.' });
    return flags.clearBody ? { ...input, description: '' } : input;
  },
});
