export { mergeDocuments } from './merge/documents.ts';
export type { Merged, Sides } from './merge/sides.ts';
