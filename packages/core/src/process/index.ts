export type { CreateCampaignInput, MigrationStep, Removal } from '@yurtle-kanban/board/operations';
export type { AgeingItem, BoardMetrics, Flow, ItemMetrics, Percentiles } from '@yurtle-kanban/board/process';
export type { HistoryEntry } from '@yurtle-kanban/yurtle/text';
export type { HookStatus } from '../hooks/trust.ts';
export type { ProcessArea } from './area.ts';
export type { CampaignView } from './campaign.ts';
export type { Diagnosis } from './doctor.ts';
