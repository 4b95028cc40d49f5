import type { Item } from '@yurtle-kanban/board';
import type { Study } from '../study/study.ts';
import type { ResearchType } from '../study/vocabulary.ts';

/** The IDs that an item is linked to. All are empty for an item that is no research item. */
export interface ResearchLinks {
  paper: string | null;
  /** The one that an experiment tests. */
  hypothesis: string | null;
  idea: string | null;
  /** Those of a paper. */
  hypotheses: string[];
  experiments: string[];
  measures: string[];
  literature: string[];
}

export function researchLinks(study: Study, item: Item): ResearchLinks {
  const ids = (type: ResearchType, from = item): string[] => study.links(from, type).map(({ id }) => id);
  const tested = item.type === 'experiment' ? study.linked(item, 'hypothesis')[0] : undefined;
  return {
    paper: (tested && ids('paper', tested)[0]) ?? ids('paper')[0] ?? null,
    hypothesis: (item.type === 'experiment' && ids('hypothesis')[0]) || null,
    idea: ids('idea')[0] ?? null,
    hypotheses: item.type === 'paper' ? ids('hypothesis') : [],
    experiments: ids('experiment'),
    measures: ids('measure'),
    literature: ids('literature'),
  };
}
