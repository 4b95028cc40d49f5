/** A model cannot be fetched, found or run. The message names the cause and the way out. */
export class ModelError extends Error {
  override readonly name = 'ModelError';
}

/** The message of an error, with that of its first cause: `fetch` keeps the useful part there. */
export function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  let root = error;
  while (root.cause instanceof Error) root = root.cause;
  return root === error ? error.message : `${error.message} (${root.message})`;
}
