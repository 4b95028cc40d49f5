import { presenter } from '../../entries/presenter.ts';
import { table } from '../../terminal/table.ts';
import { toTheMinute, toTheSecond } from '../../terminal/times.ts';

export const create = presenter<'keys.create'>({
  // Alone on stdout, so that a script can keep it.
  text: ({ answer }) => answer.token,
  after: ({ cli, answer }) => cli.note(`${answer.message}. Keep its token now: it is not shown again.`),
});

export const list = presenter<'keys.list'>({
  text({ cli, answer: { keys } }) {
    if (keys.length === 0) return 'There are no keys. Make one with: yurtle-kanban keys create NAME --scope write';
    return table(
      cli,
      [
        { title: 'Name', text: ({ name }) => name, paint: () => cli.colors.bold },
        { title: 'Scope', text: ({ scope }) => scope },
        { title: 'Board', text: ({ board }) => board ?? '', optional: true },
        { title: 'Prefix', text: ({ prefix }) => prefix ?? '', optional: true },
        { title: 'Status', text: ({ status }) => status },
        { title: 'Expires', text: ({ expires }) => toTheMinute(expires), optional: true },
        { title: 'Last used', text: (key) => toTheMinute(key.last_used) || 'never' },
      ],
      keys,
    );
  },
});

export const audit = presenter<'audit'>({
  text({ cli, answer: { entries } }) {
    if (entries.length === 0) return 'Nothing in the audit log matches';
    return table(
      cli,
      [
        { title: 'Time', text: ({ at }) => toTheSecond(at) },
        { title: 'Key', text: ({ key }) => key ?? '' },
        { title: 'Kind', text: ({ kind }) => kind },
        { title: 'Action', text: ({ action }) => action },
        { title: 'From', text: ({ address, by }) => address ?? by ?? '', optional: true },
        { title: 'Detail', text: ({ detail }) => detail ?? '', optional: true },
      ],
      entries,
    );
  },
  after({ cli, answer: { entries, total } }) {
    if (total > entries.length) cli.note(`These are the newest ${entries.length} of ${total}. See more with --limit.`);
  },
});
