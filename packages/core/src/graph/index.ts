export type { GraphArea } from './area.ts';
