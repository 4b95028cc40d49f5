export type { Value } from './study/facts.ts';
export type { Statements } from './study/mentions.ts';
export { type Metric, RUNS_FOLDER, type Run, type RunsOf } from './study/run.ts';
export { researchItems, Study } from './study/study.ts';
export { iriOf, type ResearchType } from './study/vocabulary.ts';
export type { Check } from './verdict/check.ts';
export { formatQuantity } from './verdict/quantity.ts';
export { judge, type Verdict, type VerdictOptions } from './verdict/verdict.ts';
export {
  criticalPath,
  type DevBlocker,
  devBlockers,
  type PathEntry,
  type PathOptions,
  type Readiness,
} from './views/critical-path.ts';
export { type ResearchLinks, researchLinks } from './views/links.ts';
export { type ResearchMap, researchMap } from './views/map.ts';
export { fileSays, REGISTRY_FILE, registryText } from './views/registry.ts';
export { type RunJson, runJson } from './views/run-status.ts';
export { type ResearchTriple, studyTriples } from './views/triples.ts';
export { type ResearchIssue, type ResearchValidation, validateStudy } from './views/validate.ts';
