import type { Item, ItemFilter } from '@yurtle-kanban/board';
import type { Table } from '@yurtle-kanban/graph/language';
import type { Snippet } from '@yurtle-kanban/search';

export type Progress = (done: number, total: number) => void;

export interface SearchOptions {
  /** How many hits at most; 20 by default. */
  top?: number | undefined;
  /** Only items that pass it can be hits. */
  filter?: Omit<ItemFilter, 'archived'> | undefined;
  /** Hears how many items the model has embedded, when it has new ones to embed. */
  onProgress?: Progress | undefined;
}

export interface Hit {
  item: Item;
  /** From 0 to 1, to four decimals. Scores compare within one answer only. */
  score: number;
  snippet: Snippet;
}

export interface SearchResult {
  /** Best first. */
  hits: Hit[];
  /** How many there are without `top`. */
  total: number;
  /** `bm25`, or `bm25+NAME` when the embedding model of that name took part. */
  ranker: string;
}

export interface AskOptions extends Omit<SearchOptions, 'filter'> {
  /** False applies the filters alone and ignores the rest of the question. */
  rank?: boolean | undefined;
}

export type Answer = ItemsAnswer | TableAnswer | SavedAnswer;

/** How a question was read. */
export interface Reading {
  /** What was understood, one line for each filter, and for the order or the grouping. */
  filters: string[];
  /** The rest of the question. */
  text: string;
  /** Words that were neither understood nor found in an item that passes the filters. The answer ignores them. */
  unread: string[];
}

/** Counts by group, sums, or the values of fields. */
export interface TableAnswer extends Reading, Table {
  kind: 'table';
  /** How many rows there are without `top`. */
  total: number;
}

export interface ItemsAnswer extends Reading {
  kind: 'items';
  /** Selects the items of the answer. Empty when no query says the same. */
  sparql: string;
  /** The question asked how many there are, which is `total`. */
  counted?: true;
  /** In the order that was asked for, else best first; without ranking, highest ID number first. */
  hits: (Hit | { item: Item; score: null; snippet: null })[];
  total: number;
  /** Null when nothing was ranked. */
  ranker: string | null;
}

/** The question is a sample of a saved query. `service.graph.runSaved(name, { bindings })` gives its rows. */
export interface SavedAnswer {
  kind: 'saved';
  name: string;
  sample: string;
  sparql: string;
  bindings: Record<string, string>;
}

export interface ProposedItem {
  title: string;
  description?: string | undefined;
  tags?: readonly string[] | undefined;
}

export interface Duplicate {
  item: Item;
  /** From 0 to 100. */
  score: number;
}

export type IfNewOutcome = { created: true } | { created: false; score: number };

export interface ModelStatus {
  /** What a search would name as its ranker now. */
  ranker: string;
  /** The model that was chosen. `dimensions` is null when it cannot run. */
  model: { name: string; folder: string; dimensions: number | null } | null;
  /** Whether onnxruntime-node is installed. */
  runtime: boolean;
  /** Why the model is not used. */
  problem: string | null;
}
