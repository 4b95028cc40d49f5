export { embedCorpus, type Progress } from './embed-corpus.ts';
export { type Embedder, loadEmbedder } from './embedder.ts';
export { fuse } from './fuse.ts';
export { findModel, type Model } from './model.ts';
export { ModelError } from './model-error.ts';
export { type PullOptions, pullModel, useModel, useNoModel } from './model-store.ts';
export { loadRuntime } from './runtime.ts';
