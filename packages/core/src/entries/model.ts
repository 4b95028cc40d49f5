import { ANY_TEXT, COMMAND_LINE_ONLY, objectWith, orNull, required } from '@yurtle-kanban/board/catalogue';
import { defineTask } from '../catalogue/entry.ts';
import type { ModelStatus } from '../search/types.ts';

const models = (): Promise<typeof import('../search/models.ts')> => import('../search/models.ts');
const output = objectWith({ ranker: 'string', model: orNull('object'), runtime: 'boolean', problem: orNull('string') });

/** The model is the user's choice for every board on this machine. */
const CHANGE = {
  effect: 'admin',
  withheld: COMMAND_LINE_ONLY,
  output,
  json: (changed: ModelStatus): object => ({ success: true, ...changed }),
} as const;

export const pull = defineTask({
  ...CHANGE,
  description: 'Download all-MiniLM-L6-v2 from the Hugging Face hub or HF_ENDPOINT, and use it',
  examples: ['model pull'],
  params: {},
  perform: async ({ store, options }) => (await models()).pull(store, options.onProgress),
});

export const use = defineTask({
  ...CHANGE,
  description: 'Use the ONNX sentence model in a folder',
  examples: ['model use ~/models/all-MiniLM-L6-v2'],
  params: {
    folder: required(ANY_TEXT, 'Holds tokenizer.json, and model.onnx or onnx/model.onnx', { argument: 'dir' }),
  },
  perform: async ({ store }, { folder }) => (await models()).use(store, folder),
});

export const off = defineTask({
  ...CHANGE,
  description: "Search without a model. The model's files stay",
  examples: ['model off'],
  params: {},
  perform: async ({ store }) => (await models()).use(store, null),
});

export const status = defineTask({
  description: 'Show which ranker search uses, and why',
  examples: ['model status'],
  effect: 'admin',
  withheld: COMMAND_LINE_ONLY,
  params: {},
  output,
  perform: async ({ store }) => (await models()).modelStatus(store),
});
