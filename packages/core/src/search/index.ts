export type { SearchArea } from './area.ts';
export { type AnswerRowJson, answerJson, type HitJson, searchJson } from './json.ts';
export type {
  Answer,
  AskOptions,
  Duplicate,
  Hit,
  IfNewOutcome,
  ItemsAnswer,
  ModelStatus,
  ProposedItem,
  ProposedItem as Draft,
  SavedAnswer,
  SearchOptions,
  SearchResult,
  TableAnswer,
} from './types.ts';
