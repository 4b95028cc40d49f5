/** An ID that is safe in a path and in a Turtle name. */
export function isPlainId(id: string): boolean {
  return id.length <= 100 && /^[\p{L}\p{N}][\p{L}\p{M}\p{N}._-]*$/u.test(id) && !id.endsWith('.');
}
