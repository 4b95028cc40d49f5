import { KanbanError } from '@yurtle-kanban/board';
import { COMMAND_LINE_ONLY, FLAG, ID, LINE, objectWith, optional } from '@yurtle-kanban/board/catalogue';
import { Journal, runsFinder } from '@yurtle-kanban/store/worklog/runs';
import { turnOff, turnOn } from '@yurtle-kanban/worklog/events';
import { changedFiles } from '@yurtle-kanban/worklog/summary';
import { defineTask, defineView } from '../catalogue/entry.ts';

export const worklog = defineView({
  description: 'Show the files that agents touched and the commands that they ran',
  examples: ['worklog FEAT-001', 'worklog --file src/auth.ts'],
  params: {
    id: optional(ID, 'One item, instead of all', { argument: true }),
    file: optional(LINE, 'Only the runs that changed this file, named from the top of the repository'),
    events: optional(FLAG, "Also each of this clone's events for the item, with any messages and diffs", {
      withheld: COMMAND_LINE_ONLY,
    }),
  },
  output: objectWith({ runs: 'array', 'events?': 'array' }),
  answer({ store, board }, { id, file, events }) {
    if (events && id === undefined) throw new KanbanError('usage', "--events needs an item's ID");
    const path = file?.replaceAll('\\', '/').replace(/^\.\//, '');
    const runsOf = runsFinder(store, board);
    const one = id === undefined ? undefined : board.require(id);
    const all = (one ? [one] : board.items).flatMap((item) => runsOf(item).map((run) => ({ id: item.id, ...run })));
    const runs = all.filter((run) => path === undefined || changedFiles(run).includes(path));
    return { runs, ...(one && events && { events: new Journal(store, board).eventsOf(one) }) };
  },
});

const SWITCH = {
  effect: 'admin',
  withheld: COMMAND_LINE_ONLY,
  output: objectWith({ success: 'boolean', message: 'string' }),
} as const;

export const on = defineTask({
  ...SWITCH,
  description: "Record in this clone what the hosts' hooks and the runner report",
  examples: ['worklog on --messages --diffs'],
  params: {
    messages: optional(FLAG, 'Also the prompts and replies, which stay in this clone'),
    diffs: optional(FLAG, 'Also the text of each edit, which stays in this clone'),
  },
  async perform({ store: { project } }, extras) {
    if (!project.repository)
      throw new KanbanError('git_failed', 'The worklog needs a git repository', { hint: 'Run git init.' });
    turnOn(project.stateFolder, extras);
    const kept = ['files', 'commands', extras.messages && 'messages', extras.diffs && 'diffs'].filter(Boolean);
    return { success: true, message: `This clone records ${kept.slice(0, -1).join(', ')} and ${kept.at(-1)}` };
  },
});

export const off = defineTask({
  ...SWITCH,
  description: 'Stop recording in this clone. What was recorded stays',
  examples: ['worklog off'],
  params: {},
  async perform({ store }) {
    turnOff(store.project.stateFolder);
    return { success: true, message: 'This clone records nothing' };
  },
});
