import { withRecording } from '../../command.ts';
import { presenter } from '../../entries/presenter.ts';
import { escapeLine } from '../../terminal/escape.ts';

export default presenter<'start'>({
  flags: withRecording,
  text: ({ cli, answer }) => `${cli.describeWrite(answer)}\n${escapeLine(answer.checkout)}`,
  after: ({ cli, answer }) => answer.note && cli.note(answer.note),
});
