export type { ResearchArea } from './area.ts';
