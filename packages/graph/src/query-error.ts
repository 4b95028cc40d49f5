/** A query that cannot be answered. The message names the cause and the way out. */
export class QueryError extends Error {
  override name = 'QueryError';
}
