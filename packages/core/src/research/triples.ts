import type { Board } from '@yurtle-kanban/board';
import type { Triple } from '@yurtle-kanban/graph';
import { iriOf, studyTriples, type Value } from '@yurtle-kanban/hdd';
import type { BoardStore } from '@yurtle-kanban/store';
import { turtleIri, turtleString } from '@yurtle-kanban/yurtle/text';
import { withRuns } from './runs.ts';
import { loadStudy } from './study.ts';

/** What research adds to the graph: links in both directions, and runs with their metrics. */
export async function researchTriples(store: BoardStore, board: Board): Promise<Triple[]> {
  const study = await loadStudy(store, board);
  const triples = await withRuns(store, board, (runsOf) => studyTriples(study, runsOf));
  return triples.map(([subject, predicate, object]) => [
    termOf({ name: subject }),
    termOf({ name: predicate }),
    termOf(object),
  ]);
}

function termOf(value: Value): string {
  if ('name' in value) return turtleIri(iriOf(value.name));
  return turtleString(value.text) + (value.datatype ? `^^${termOf({ name: `xsd:${value.datatype}` })}` : '');
}
