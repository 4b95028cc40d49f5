import { formatTime, itemEvent, KanbanError } from '@yurtle-kanban/board';
import { anyText, defineOperation, filledText, oneLine, textFile } from '@yurtle-kanban/board/operations';
import * as z from 'zod/mini';
import { writeRunConfig } from '../read/run-config.ts';
import { RUN_CONFIG } from '../read/runs.ts';
import { readStudy } from '../read/statements.ts';
import { runsFolder } from '../study/run.ts';

const input = z.strictObject({
  /** The experiment. */
  id: filledText,
  /** The model, build or system under test. */
  being: oneLine,
  params: z.optional(z.record(oneLine, z.union([anyText, z.number(), z.boolean()]))),
});

export type StartRunInput = z.infer<typeof input>;

/** Names a run. */
export interface RunPlace {
  run: string;
  /** Its folder, from the project's root. */
  path: string;
}

export const startRun = defineOperation<StartRunInput, RunPlace>({
  input,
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
