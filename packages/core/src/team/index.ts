export type { TeamArea } from './area.ts';
