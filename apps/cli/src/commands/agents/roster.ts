import { presenter } from '../../entries/presenter.ts';
import { escapeLine } from '../../terminal/escape.ts';
import { table } from '../../terminal/table.ts';
import { toTheMinute } from '../../terminal/times.ts';

const TONES = { active: 'green', late: 'yellow', gone: 'red' } as const;

export const heartbeat = presenter<'agents.heartbeat'>({
  flags: (command) => command.option('--agent <name>', 'The same as the name'),
  text: ({ answer }) => escapeLine(answer.message),
});

export const list = presenter<'agents.list'>({
  text({ cli, answer: { agents } }) {
    if (agents.length === 0) return 'No agent is registered. Add one with: yurtle-kanban agents register NAME';
    return table<(typeof agents)[0]>(
      cli,
      [
        { title: 'Agent', text: ({ name }) => name },
        { title: 'State', text: ({ state }) => state, paint: ({ state }) => cli.colors[TONES[state]] },
        { title: 'Last seen', text: (agent) => toTheMinute(agent.last_seen) },
        { title: 'Machine', text: ({ machine }) => machine },
        { title: 'Can', text: ({ can }) => can.join(', ') },
        { title: 'Holds', text: ({ items }) => items.join(', ') },
      ],
      agents,
    );
  },
});
