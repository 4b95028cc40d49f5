export type { SearchArea } from './area.ts';
export { type AnswerRowJson, answerJson, type HitJson, searchJson } from './json.ts';
export type {
  Answer,
  AskOptions,
  Draft,
  Duplicate,
  Hit,
  IfNewOutcome,
  ItemsAnswer,
  ModelStatus,
  SavedAnswer,
  SearchOptions,
  SearchResult,
} from './types.ts';
