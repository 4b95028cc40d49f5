export { mergeDocuments } from './merge/documents.ts';
export { mergeLines } from './merge/lines.ts';
export { changedSide, type Merged, mapSides, type Settled, type Sides } from './merge/sides.ts';
export { uniteInOrder } from './merge/unite.ts';
