/** A JSON value that depends on nothing but the text of an item's file. */
export interface Derivation<Value> {
  /** Names its cache file. */
  name: string;
  /** Loads the function, which a warm run never needs. */
  load(): Promise<(text: string) => Value>;
}
