import { messageOf } from '../../entries/present.ts';
import { presenter } from '../../entries/presenter.ts';
import { escapeLine } from '../../terminal/escape.ts';
import { describeChanges } from './changes.ts';

export default presenter<'sync'>({
  async text(shown) {
    const { changes, sent = [], dropped = [], published = [] } = shown.answer;
    const done = [
      ...sent.map((summary) => `Sent: ${summary}`),
      ...dropped.map(({ summary }) => `Dropped: ${summary}`),
      ...published.map((path) => `Published: ${path}`),
    ];
    return [escapeLine(await messageOf(shown)), describeChanges(shown.cli, changes), ...done.map(escapeLine)]
      .filter(Boolean)
      .join('\n');
  },
  after({ cli, answer: { note, conflicts = [] } }) {
    for (const { path, reason } of conflicts) cli.note(`Not published: ${path}. ${reason}`);
    if (conflicts.length > 0) cli.exitCode = 1;
    if (note) cli.note(note);
  },
});
