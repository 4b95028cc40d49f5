import { KanbanError } from '@yurtle-kanban/core';
import { Option } from 'commander';
import { presenter } from '../../entries/presenter.ts';

export default presenter<'update', { clearBody?: boolean }>({
  flags: (command) =>
    command.addOption(new Option('--clear-body', 'Remove the body').conflicts(['body', 'description', 'bodyFile'])),
  input({ input, flags }) {
    // A shell variable that was never set must not wipe the text.
    if (input.description?.trim() === '')
      throw new KanbanError('invalid_input', 'The body is blank', { hint: 'To remove it, use --clear-body.' });
    return flags.clearBody ? { ...input, description: '' } : input;
  },
});
