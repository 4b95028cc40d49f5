export type { SearchArea } from './area.ts';
