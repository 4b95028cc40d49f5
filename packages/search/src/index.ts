export type { Cache, Corpus, DocumentText } from './corpus.ts';
export { chosenModelFolder } from './embeddings/model-choice.ts';
export { duplicateScores } from './lexical/duplicates.ts';
export { openIndex } from './lexical/open-index.ts';
export { matchesOf, type Ranking, rankByExample, rankByText } from './lexical/rank.ts';
export type { TermIndex } from './lexical/term-index.ts';
export { bestPositions } from './scores.ts';
export { type Snippet, snippetsOf } from './text/snippet.ts';
