export type { AgentsArea } from './area.ts';
