import {
  ANY_TEXT,
  arrayOf,
  COMMAND_LINE_ONLY,
  COUNT,
  FILTERS,
  FLAG,
  LIST,
  objectWith,
  optional,
  repeated,
  required,
  shownAs,
  TEXT,
} from '@yurtle-kanban/board/catalogue';
import { defineTask } from '../catalogue/entry.ts';

const DURATION = shownAs('duration', TEXT);

export const work = defineTask({
  description: 'Run a coding agent on each item that can be picked, in a worktree of its own',
  examples: ['work --agents 3 -- claude -p', 'work --once --where tags=docs -- ./agent.sh {prompt_file}'],
  effect: 'admin',
  withheld: COMMAND_LINE_ONLY,
  params: {
    command: required(repeated(ANY_TEXT), 'The program and its arguments'),
    agents: optional(COUNT, 'How many work at once (1 by default)'),
    once: optional(FLAG, 'End when nothing is left to pick'),
    where: FILTERS.where,
    attempts: optional(COUNT, 'Bounce an item after this many failures (3 by default)'),
    timeout: optional(DURATION, 'Stop an agent after this long (1h by default)'),
    secret: optional(shownAs('names', LIST), "The board's secrets that agents get as variables"),
    pushBranch: optional(FLAG, 'Push the branch of finished work'),
    from: optional(shownAs('revision', TEXT), "Where branches start. By default the remote's default branch"),
    lease: optional(DURATION, 'How long a claim outlasts a killed runner (30m by default)'),
    poll: optional(DURATION, 'How often to look at the board (15s by default)'),
  },
  output: objectWith({
    ended: 'string',
    runs: arrayOf(
      objectWith({
        id: 'string',
        agent: 'string',
        outcome: 'string',
        message: 'string',
        branch: 'string',
        seconds: 'integer',
      }),
    ),
    waiting: arrayOf(objectWith({ id: 'string', reason: 'string' })),
  }),
  perform: async ({ store, run, options }, input) =>
    (await import('@yurtle-kanban/runner')).runQueue(store, run, input, options),
});
