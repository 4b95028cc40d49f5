// How names and settings are written to git, and read from it.

export const NO_HOOKS: readonly string[] = ['-c', 'core.hooksPath=/dev/null'];

/** A path for fast-import, or a value for a settings file. */
export function quoted(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`;
}

/** The input for a command that reads names under `-z`. */
export function nameList(names: Iterable<string>): string {
  return Array.from(names, (name) => `${name}\0`).join('');
}

/** The names that a command printed under `-z`. */
export function namesIn(output: string | Buffer): string[] {
  return output.toString().split('\0').filter(Boolean);
}
