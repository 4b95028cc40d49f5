import { messageOf } from '../../entries/entry-command.ts';
import { presenter } from '../../entries/presenter.ts';
import { escapeLine } from '../../terminal/escape.ts';
import { describeChanges } from './changes.ts';

export default presenter<'sync'>({
  text: async (shown) =>
    [escapeLine(await messageOf(shown)), describeChanges(shown.cli, shown.answer.changes)].filter(Boolean).join('\n'),
  after: ({ cli, answer }) => answer.note && cli.note(answer.note),
});
