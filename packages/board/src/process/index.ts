export { type AgeingItem, type BoardMetrics, boardMetrics } from './board-metrics.ts';
export { type Campaign, campaignOf } from './campaigns.ts';
export { type Flow, flowOf } from './flow.ts';
export { fillLogPath, fillSubject, fillText, shellInvocation } from './hook-text.ts';
export { type HookPayload, hookPayload, hooksFor, needsTrust } from './hooks.ts';
export { type ItemMetrics, itemMetrics, type Moves, type Percentiles, type Timeline, timelineOf } from './metrics.ts';
