/** Adds properties that are each worked out once, when first read. */
export function onDemand<Owner extends object, Lazy extends object>(
  owner: Owner,
  computes: { [Key in keyof Lazy]: () => Lazy[Key] },
): Owner & Readonly<Lazy> {
  for (const [key, compute] of Object.entries<() => unknown>(computes)) {
    let value: unknown;
    Object.defineProperty(owner, key, { enumerable: true, get: () => (value ??= compute()) });
  }
  return owner as Owner & Lazy;
}
