import { withRevision } from '../../command.ts';
import { presenter } from '../../entries/presenter.ts';
import { describeChanges } from './changes.ts';

export default presenter<'diff'>({
  flags: withRevision,
  input({ input }) {
    // Git users will type a range.
    const [, from, to] = (input.to === undefined && /^(.*[^.])\.\.([^.].*)$/.exec(input.from)) || [];
    return from ? { from, to } : input;
  },
  text: ({ cli, answer }) => describeChanges(cli, answer.changes) || 'No changes on the board.',
});
