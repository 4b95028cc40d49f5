export type {
  DevBlocker,
  PathEntry,
  PathOptions,
  ResearchLinks,
  ResearchMap,
  ResearchValidation,
  RunJson,
  Verdict,
  VerdictOptions,
} from '@yurtle-kanban/hdd';
export type {
  Backfilled,
  ExperimentInput,
  FinishRunInput,
  HypothesisInput,
  IdeaInput,
  LiteratureInput,
  MeasureInput,
  PaperInput,
  StartRunInput,
} from '@yurtle-kanban/hdd/operations';
export type { ResearchArea } from './area.ts';
