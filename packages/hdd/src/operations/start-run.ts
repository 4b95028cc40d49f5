import { formatTime, itemEvent, KanbanError } from '@yurtle-kanban/board';
import {
  ANY_TEXT,
  either,
  FLAG,
  ID,
  type InputOf,
  LINE,
  mapOf,
  NUMBER,
  optional,
  required,
  shownAs,
} from '@yurtle-kanban/board/catalogue';
import { defineWrite, textFile } from '@yurtle-kanban/board/operations';
import { writeRunConfig } from '../read/run-config.ts';
import { RUN_CONFIG } from '../read/runs.ts';
import { readStudy } from '../read/statements.ts';
import { runsFolder } from '../study/run.ts';

const params = {
  id: required(ID, 'The experiment', { argument: true }),
  being: required(shownAs('name', LINE), 'The model, build or system under test'),
  params: optional(mapOf(either(ANY_TEXT, either(NUMBER, FLAG)), LINE), 'Its settings'),
};

export type StartRunInput = InputOf<typeof params>;

/** Names a run. */
export interface RunPlace {
  run: string;
  /** Its folder, from the project's root. */
  path: string;
}

export const startRun = defineWrite<typeof params, RunPlace>({
  description: 'Open a run',
  examples: ['experiment run EXPR-130 --being reranker-v1 --params seed=1,top=50'],
  params,
  output: { run: 'string', path: 'string' },
  json: ({ data }) => data,
  plan({ board, actor, now }, { id, being, params = {} }) {
    const study = readStudy(board);
    const experiment = board.requireWritable(study.require('experiment', id).id);
    const folder = runsFolder(experiment);
    if (!folder) {
      throw new KanbanError('refused', `${experiment.id} cannot be the name of a folder`, {
        hint: `Give ${experiment.path} an ID such as EXPR-7.`,
      });
    }
    const run = runName(now, new Set(board.snapshot.list(folder)));
    const config = writeRunConfig(
      {
        experiment: experiment.id,
        hypothesis: study.links(experiment, 'hypothesis')[0]?.id ?? '',
        being: being.trim(),
        created: { quoted: formatTime(now) },
        run_by: actor.name,
        status: 'running',
      },
      Object.fromEntries(Object.entries(params).map(([key, value]) => [key.trim(), String(value)])),
    );
    return {
      files: [textFile(`${folder}${run}/${RUN_CONFIG}`, config)],
      message: `experiment run: ${experiment.id} (${run})`,
      summary: `Started run ${run} of ${experiment.id}`,
      outputFolder: folder + run,
      uncommitted: true,
      itemId: experiment.id,
      events: [itemEvent('item.updated', experiment)],
      data: { run, path: folder + run },
    };
  },
});

/** The local time to the microsecond. The clock has only milliseconds, so the rest tells runs of one instant apart. */
function runName(now: Date, taken: ReadonlySet<string>): string {
  const second = formatTime(now).slice(0, 'YYYY-MM-DDTHH:MM:SS'.length).replaceAll(':', '');
  for (let micros = now.getMilliseconds() * 1000; ; micros++) {
    const name = `${second}-${String(micros).padStart(6, '0')}`;
    if (!taken.has(`${name}/`)) return name;
  }
}
