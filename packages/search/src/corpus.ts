/** What is searched in a document. */
export interface DocumentText {
  readonly title: string;
  readonly body: string;
  readonly tags: readonly string[];
  readonly comments: readonly string[];
}

/** Documents by position. Text is read only for a hash that the cache does not know. */
export interface Corpus {
  /** One per document: a line of text that changes whenever the document's text does. */
  readonly hashes: readonly string[];
  /** The texts at those positions, in that order. A generator keeps few of them in memory. */
  read(positions: readonly number[]): Iterable<DocumentText> | Promise<Iterable<DocumentText>>;
}

/** Keeps bytes between runs. It may lose or damage them: that only costs time. */
export interface Cache {
  read(name: string): Uint8Array | undefined;
  write(name: string, bytes: Uint8Array): void;
}
