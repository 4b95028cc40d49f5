export { type Applied, applyPlan, type Step } from './apply.ts';
export { Batch } from './batch.ts';
export { typedInput } from './plan-input.ts';
export { type PlanEntry, readPlan, refuseEntry } from './read-plan.ts';
export type { Several } from './several.ts';
