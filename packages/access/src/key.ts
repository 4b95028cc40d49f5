/** Each includes those before it. */
export const SCOPES = ['read', 'write', 'delete', 'admin'] as const;

export type Scope = (typeof SCOPES)[number];

/** The part of a project that a key sees. Null leaves that side open. */
export interface Limit {
  board: string | null;
  /** Of IDs, such as `BUG`. */
  prefix: string | null;
}

/** Whoever has shown a key. */
export interface Caller extends Limit {
  name: string;
  scope: Scope;
}

export function hasScope({ scope }: Caller, needed: Scope): boolean {
  return SCOPES.indexOf(scope) >= SCOPES.indexOf(needed);
}

export function isLimited({ board, prefix }: Limit): boolean {
  return board !== null || prefix !== null;
}

export function describeLimit({ board, prefix }: Limit): string {
  return [board && `the board ${board}`, prefix && `IDs that start with ${prefix}`].filter(Boolean).join(' and ');
}
