export type { ExchangeArea } from './area.ts';
